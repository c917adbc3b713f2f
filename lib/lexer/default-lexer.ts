// The grammars come first, so that they do not split the lexer's code in a bundle: it gzips 0.8 kB smaller.
import { stockConfig } from './stock.js';
import { nodeShapes } from '../ast/node-tables.generated.js';
import { cssWideKeywords } from './css-wide-keywords.js';
import { Lexer } from './lexer.js';
import { units } from './units.js';

/** The config of the default lexer. Its tables are shared, so copy one before changing it. */
export function defaultLexerConfig() {
  return { ...stockConfig, cssWideKeywords, units, node: nodeShapes };
}

/**
 * Checks values, preludes and selectors against the grammars of CSS.
 *
 * @example
 * lexer.matchProperty('margin', '0 auto').error; // null
 */
export const lexer: Lexer = /* @__PURE__ */ new Lexer(/* @__PURE__ */ defaultLexerConfig());
