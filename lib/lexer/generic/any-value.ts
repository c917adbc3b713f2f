// https://drafts.csswg.org/css-syntax/#any-value
import { closerOf, isCloser, Token } from '../../tokenizer/token-type.js';
import { Repeat, UNBOUNDED } from '../matcher/repeat.js';
import type { Term } from '../matcher/term.js';
import { First } from '../tokens/first.js';
import { isPunctuation, type ValueToken } from '../value-token.js';
import { Component, Fit } from './component.js';

/** The first bad string, bad URL or unmatched closer among the whole components from `start` up to `end`. */
export function findBrokenToken(tokens: readonly ValueToken[], start: number, end: number): ValueToken | null {
  for (let index = start; index < end; index++) {
    const token = tokens[index];
    const { type, parent } = token;
    if (type === Token.BadString || type === Token.BadUrl) return token;
    // A closer that has an opener is as deep as that opener, and so differs from the token before it.
    const previous = tokens[index - 1] as ValueToken | undefined;
    const depthBefore = previous && closerOf(previous.type) !== Token.EOF ? previous : (previous?.parent ?? null);
    if (isCloser(type) && depthBefore === parent) return token;
  }
  return null;
}

/** Whether the token cannot be at the top level of a declaration's value. */
export function endsDeclaration(token: ValueToken): boolean {
  return token.type === Token.Semicolon || isPunctuation(token, '!');
}

export function anyValue(isDeclaration: boolean): Term {
  const component = new Component(First.Any & ~First.End, (token, matcher) => {
    if (isDeclaration && endsDeclaration(token)) return Fit.No;
    const broken = findBrokenToken(matcher.tokens, token.index, token.index + token.size);
    if (broken !== null) matcher.reach(broken.index);
    return broken === null ? Fit.Yes : Fit.No;
  });
  return new Repeat(component, 1, UNBOUNDED, null);
}
