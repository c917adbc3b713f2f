import { parse as AnPlusB } from '../ast/nodes/an-plus-b.js';
import { Parser } from '../parser/parser.js';
import type { Dialect } from '../parser/dialect.js';
import { asciiLowerCase } from '../tokenizer/compare.js';
import type { Limits } from '../tokenizer/limits.js';
import { TokenTable } from '../tokenizer/token-table.js';
import { parseComponentValues } from './parse.js';
import { serialize } from './serialize.js';
import { trimWhiteSpace } from './white-space.js';

/**
 * Reads the argument of `:nth-child()`. Null if it is invalid. https://drafts.csswg.org/css-syntax/#anb-microsyntax
 *
 * @example
 * parseAnPlusB('-n + 3'); // [-1, 3]
 */
export function parseAnPlusB(css: string, limits?: Limits): [a: number, b: number] | null {
  // Writing the values again resolves escapes, which the node's parser does not read.
  const text = asciiLowerCase(serialize(trimWhiteSpace(parseComponentValues(css, limits)), limits));
  if (text === 'odd' || text === 'even') return [2, text === 'odd' ? 1 : 0];
  const parser = new Parser(text, { ...limits }, {} as Dialect, new TokenTable());
  try {
    const { a, b } = AnPlusB(parser);
    return parser.eof ? [Number(a) || 0, Number(b) || 0] : null;
  } catch (error) {
    if (error instanceof SyntaxError) return null;
    throw error;
  }
}
