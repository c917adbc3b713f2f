// The arguments of math functions that are not calculations.
import { Token } from '../../tokenizer/token-type.js';
import type { Matcher } from '../matcher/matcher.js';
import { First } from '../tokens/first.js';
import { isKeyword, type ValueToken } from '../value-token.js';
import type { Signature } from './functions.js';

/** The index after the `separator` that ends the components from `start` on, if they match `syntax`. Else -1. */
function skipThrough(matcher: Matcher, start: number, syntax: string, separator: Token): number {
  const { tokens } = matcher;
  let end = start;
  while (tokens[end].type !== separator && tokens[end].bit !== First.End && tokens[end].bit !== First.Comma) {
    end += tokens[end].size;
  }
  return tokens[end].type === separator && matchesOnce(matcher, syntax, start, end) ? end + 1 : -1;
}

/** These arguments may hold math themselves, which each level around them would otherwise read again. */
function matchesOnce(matcher: Matcher, syntax: string, start: number, end: number): boolean {
  const answers = matcher.memory<boolean>(syntax);
  let answer = answers.get(start);
  if (answer === undefined) {
    answers.set(start, (answer = matcher.test(matcher.grammars.ofOwnText(syntax), start, end)));
  }
  return answer;
}

/** The indexes of the substitution functions from `start` to the end of its argument. */
export function substitutionsInArgument(tokens: readonly ValueToken[], start: number): number[] {
  const found: number[] = [];
  for (
    let token = tokens[start];
    token.bit !== First.End && token.bit !== First.Comma;
    token = tokens[token.index + token.size]
  ) {
    if (token.bit === First.Any) found.push(token.index);
  }
  return found;
}

/** The index after the keyword or the options that may come first, or -1 if required ones are missing. */
export function skipOptions(matcher: Matcher, start: number, { options, flag, hasStops }: Signature): number {
  const first = matcher.tokens[start];
  if (flag !== undefined && isKeyword(first, flag)) return start + 1;
  if (options === undefined || (first.type !== Token.Ident && !hasStops)) return start;
  const end = skipThrough(matcher, start, options, Token.Comma);
  return end === -1 && !hasStops ? start : end;
}

/** The index after the `ease, 50% :` before a value. https://drafts.csswg.org/css-values-5/#interpolation-syntax */
export function skipStop(matcher: Matcher, start: number, isFirst: boolean): number {
  const afterEasing = isFirst ? -1 : skipThrough(matcher, start, '<easing-function>', Token.Comma);
  return skipThrough(matcher, Math.max(start, afterEasing), '[<percentage>|<number>|<dimension>]{1,2}', Token.Colon);
}

/** The index after the component at `start` if it matches `syntax`, or else `start`. */
export function skipWeight(matcher: Matcher, start: number, syntax: string): number {
  const { bit, size } = matcher.tokens[start];
  return bit !== First.End && matchesOnce(matcher, syntax, start, start + size) ? start + size : start;
}
