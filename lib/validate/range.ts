import type { CssNodeCommon } from '../ast/node.js';
import { isSubstitutionFunction } from '../lexer/substitution.js';
import { canonicalName } from '../tokenizer/compare.js';
import { consumeNumber } from '../tokenizer/consume.js';
import { Scanner } from '../tokenizer/scanner.js';
import { closerOf, isCloser, isTrivia, Token } from '../tokenizer/token-type.js';

/** Offsets into a stylesheet. The end is exclusive. */
export interface Range {
  start: number;
  end: number;
}

export interface SourceToken extends Range {
  type: Token;
  /** How many brackets are around it. */
  depth: number;
}

const MAX_QUOTED = 60;
/** Characters that look like white space or nothing, and are neither. */
export const INVISIBLE = /[\u00a0\u2000-\u200b\u202f\u2060\u3000\ufeff]/;

export function rangeOf({ loc }: CssNodeCommon): Range {
  return { start: loc!.start.offset, end: loc!.end.offset };
}

/** The first `length` characters of a node, where its name is. */
export function headOf({ loc }: CssNodeCommon, length: number): Range {
  return { start: loc!.start.offset, end: loc!.start.offset + length };
}

/** The tokens in a range, without white space and comments. */
export function tokensIn(css: string, { start, end }: Range): SourceToken[] {
  const scanner = new Scanner(css, start);
  const tokens: SourceToken[] = [];
  let depth = 0;
  for (let type; start < end && (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (isCloser(type) && depth > 0) depth--;
    if (!isTrivia(type)) tokens.push({ type, start, end: scanner.end, depth });
    if (closerOf(type) !== Token.EOF) depth++;
  }
  return tokens;
}

/** A token's text as a browser compares it: unescaped and in lower case. */
export function nameIn(css: string, { start, end }: Range): string {
  return canonicalName(css.slice(start, end));
}

/** Whether a token opens `var()` or another function that is substituted later. */
export function isSubstitution(css: string, { type, start, end }: SourceToken): boolean {
  return type === Token.Function && isSubstitutionFunction(nameIn(css, { start, end: end - 1 }));
}

/** A dimension's unit in lower case. */
export function unitIn(css: string, { start, end }: Range): string {
  return nameIn(css, { start: consumeNumber(css, start), end });
}

/** Text for a message: in quotes, on one line, and cut if it is long. */
export function quote(text: string): string {
  const line = text
    .replace(new RegExp(INVISIBLE, 'g'), (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`)
    .replace(/[ \t\r\n\f]+/g, ' ')
    .trim();
  const cut = line.length > MAX_QUOTED ? `${line.slice(0, MAX_QUOTED).replace(/\p{Cs}$/u, '')}…` : line;
  return cut.includes('"') ? `'${cut}'` : `"${cut}"`;
}
