import { createParse, type ParseFunction } from './create-parse.js';
import { cssDialect } from './css-dialect.js';

/**
 * Parses CSS into a tree. What cannot be parsed is kept in a `Raw` node and reported to `onParseError`.
 *
 * @example
 * const ast = parse('a { color: red }', { positions: true });
 * const value = parse('1px solid', { context: 'value' });
 */
export const parse: ParseFunction = /* @__PURE__ */ createParse(cssDialect);
