import { Scanner } from '../tokenizer/scanner.js';
import { isTrivia, Token } from '../tokenizer/token-type.js';

/** A token of text that the parser left raw. To rewrite the text, change `text` and call `joinTokens`. */
export interface TextToken {
  readonly type: Token;
  readonly start: number;
  text: string;
}

/** All the tokens of `text`, white space and comments included. */
export function splitTokens(text: string): TextToken[] {
  const tokens: TextToken[] = [];
  const scanner = new Scanner(text, 0);
  for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    tokens.push({ type, start, text: text.slice(start, scanner.end) });
  }
  return tokens;
}

export const joinTokens = (tokens: readonly TextToken[]): string => tokens.map(({ text }) => text).join('');

/** The tokens that are neither white space nor comments. */
export const significant = (tokens: readonly TextToken[]): TextToken[] => tokens.filter(({ type }) => !isTrivia(type));

/** Calls `replace` for each token, and puts what it returns, if anything, in the token's place. */
export function replaceTokens(text: string, replace: (token: TextToken) => string | undefined): string {
  const tokens = splitTokens(text);
  for (const token of tokens) token.text = replace(token) ?? token.text;
  return joinTokens(tokens);
}
