import { nodePrinters } from '../ast/node-tables.generated.js';
import { createGenerate, type GenerateFunction } from './create-generate.js';

/**
 * Prints a tree as CSS that reads back to the same tree.
 *
 * @example
 * generate(parse('a { color: red }')); // 'a{color:red}'
 * const { css, map } = generate(parse(text, { positions: true }), { sourceMap: true, pretty: true });
 */
export const generate: GenerateFunction = /* @__PURE__ */ createGenerate(nodePrinters);
