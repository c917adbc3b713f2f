import { LimitError } from '../../tokenizer/limits.js';
import { parse } from '../../parser/parse.js';
import { Token } from '../../tokenizer/token-type.js';
import type { Matcher } from '../matcher/matcher.js';
import { First } from '../tokens/first.js';
import { isKeyword, textOf, type ValueToken } from '../value-token.js';

const PARTS = First.Ident | First.Number | First.Dimension;
const MAX_AN_PLUS_B_TOKENS = 4;

const isPart = ({ type, bit }: ValueToken): boolean => type === Token.Delim || (bit & PARTS) === bit;

/** The node that the parser makes of `css`, if that is one node. */
function parseOne(css: string, context: 'value' | 'selector'): { type: string } | null {
  try {
    const { children } = parse(css, { context }) as { children: { size: number; first: { type: string } | null } };
    return children.size === 1 ? children.first : null;
  } catch (error) {
    if (error instanceof LimitError) throw error;
    return null;
  }
}

/** https://drafts.csswg.org/css-syntax/#anb-microsyntax */
export function measureAnPlusB({ tokens }: Matcher, start: number): number {
  let end = start;
  while (end - start < MAX_AN_PLUS_B_TOKENS && isPart(tokens[end]) && !isKeyword(tokens[end], 'of')) end++;
  while (end > start && !parseOne(`:nth-child(${textOf(tokens.slice(start, end))})`, 'selector')) end--;
  return end;
}

/** https://www.w3.org/TR/css-syntax-3/#urange-syntax */
export function measureUnicodeRange({ tokens }: Matcher, start: number): number {
  if (!isKeyword(tokens[start], 'u')) return -1;
  let end = start + 1;
  while (isPart(tokens[end]) && !tokens[end].spaceBefore && !isKeyword(tokens[end], 'u')) end++;
  const text = tokens.slice(start, end).reduce((before, token) => before + token.text, '');
  return parseOne(text, 'value')?.type === 'UnicodeRange' ? end : -1;
}
