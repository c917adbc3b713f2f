import { isCustomProperty } from '../ast/names.js';
import type { Lexer } from '../lexer/index.js';
import { isSubstitutionFunction } from '../lexer/substitution.js';
import { canonicalName } from '../tokenizer/compare.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';
import { isSubstitution, tokensIn } from './range.js';

/** Whether the cursor, just after `var(`, is at a name and then a `)` or a comma. It moves past the name. */
function startsPlainVar(scanner: Scanner): boolean {
  const { source, end: start } = scanner;
  const isName = scanner.next() === Token.Ident && isCustomProperty(source, start) && scanner.end - start > '--'.length;
  return isName && (source[scanner.end] === ')' || source[scanner.end] === ',');
}

/** Whether a value has only paired parentheses and the usual form of `var()`, as nearly all do. */
function isPlain(text: string): boolean {
  if (text.includes(']') || text.includes('}') || text.includes('!') || text.includes(';')) return false;
  if (!text.includes(')')) return true;
  const scanner = new Scanner(text);
  for (let depth = 0, start = scanner.end, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (type === Token.RightParenthesis && --depth < 0) return false;
    if (type === Token.LeftParenthesis || type === Token.Function) depth++;
    if (type !== Token.Function) continue;
    const name = canonicalName(text.slice(start, scanner.end - 1));
    if (name === 'var' ? !startsPlainVar(scanner) : isSubstitutionFunction(name)) return false;
  }
  return true;
}

/** Whether a value is `var(--name)` and nothing else, which every property takes. */
export function isLoneVar(text: string): boolean {
  if (!text.startsWith('var(')) return false;
  const scanner = new Scanner(text, 'var('.length);
  return startsPlainVar(scanner) && scanner.end === text.length - 1 && text.endsWith(')');
}

/** Only a stray closer or a malformed substitution can be wrong. https://drafts.csswg.org/css-variables/#syntax */
export function customValueError(text: string, lexer: Lexer): Error | null {
  if (isPlain(text)) return null;
  const tokens = tokensIn(text, { start: 0, end: text.length });
  // Any property takes a value whose substitution functions are well-formed.
  if (tokens.some((token) => isSubstitution(text, token))) return lexer.matchProperty('all', text).error;
  return lexer.match('<declaration-value>?', text).error;
}
