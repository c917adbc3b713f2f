import { checkLength, type Limits } from './limits.js';
import { Scanner } from './scanner.js';
import { Token } from './token-type.js';

/** Receives a token's type (see `tokenTypes`) and its range in the source. */
export type OnToken = (type: number, start: number, end: number) => void;

/** A function that splits text into tokens, as `tokenize` does. */
export type TokenizeHandler = (source: string, onToken: OnToken) => void;

/**
 * Splits CSS into the tokens of CSS Syntax 3, comments included. Tokens cover the text exactly, but for a leading
 * byte order mark.
 *
 * @example
 * tokenize('a{}', (type, start, end) => console.log(tokenNames[type], start, end));
 */
export function tokenize(source: string, onToken?: OnToken, limits?: Pick<Limits, 'maxLength'>): void {
  const scanner = new Scanner(String(source ?? ''));
  checkLength(scanner.source.length, limits?.maxLength);
  if (onToken === undefined) return;
  for (let start = scanner.end, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    onToken(type, start, scanner.end);
  }
}
