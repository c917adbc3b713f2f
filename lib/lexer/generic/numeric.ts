// https://drafts.csswg.org/css-values-4/#numeric-types
import { Token } from '../../tokenizer/token-type.js';
import type { Matcher } from '../matcher/matcher.js';
import type { Term } from '../matcher/term.js';
import { Calculation } from '../math/calculation.js';
import { isAnchorFunction } from '../math/functions.js';
import { isDimension, mathTypeOf, NUMBER, PERCENTAGE, type MathType } from '../math/math-type.js';
import { First } from '../tokens/first.js';
import type { ValueToken } from '../value-token.js';
import { Component, Fit, fitIf } from './component.js';

/** The kinds of dimension that a percentage can resolve against. */
const MIX_WITH_PERCENTAGES = ['length', 'angle', 'time', 'frequency'];

/** `percentage` is the type that percentages have in the function, or null if there may be none. */
function fitsAsMath(token: ValueToken, matcher: Matcher, expected: MathType, percentage: MathType | null): Fit {
  // Outside math, the grammar says where an anchor function may stand. It may also be the fallback of another.
  if (isAnchorFunction(token.name) && !(token.parent && isAnchorFunction(token.parent.name))) return Fit.No;
  return fitIf(new Calculation(matcher, percentage).resolves(token, (type) => type === expected));
}

export function number(isInteger: boolean, withPercentages: boolean): Term {
  return new Component(First.Number | First.Math, (token, matcher) => {
    if (token.type === Token.Number) return fitIf(!isInteger || token.isInteger);
    return token.type === Token.Ident
      ? Fit.Yes
      : fitsAsMath(token, matcher, NUMBER, withPercentages ? PERCENTAGE : null);
  });
}

export function percentage(): Term {
  return new Component(First.Percentage | First.Math, (token, matcher) =>
    token.type === Token.Percentage ? Fit.Yes : fitsAsMath(token, matcher, PERCENTAGE, PERCENTAGE),
  );
}

export function dimension(kind: string, withPercentages: boolean): Term {
  const type = mathTypeOf(kind);
  const percentageType = withPercentages && MIX_WITH_PERCENTAGES.includes(kind) ? type : null;
  // A zero length needs no unit, but is a number where it could be either. A resolution is never negative.
  const first = First.Dimension | First.Math | (kind === 'length' ? First.Number : 0);
  const isSigned = kind !== 'resolution';
  return new Component(first, (token, matcher) => {
    if (token.type === Token.Number) return token.number === 0 ? Fit.Weak : Fit.No;
    if (token.type !== Token.Dimension) return fitsAsMath(token, matcher, type, percentageType);
    return fitIf(matcher.grammars.unitKinds.get(token.name) === kind && (isSigned || token.number >= 0));
  });
}

export function anyDimension(): Term {
  return new Component(First.Dimension | First.Math, (token, matcher) =>
    fitIf(token.type === Token.Dimension || new Calculation(matcher, null).resolves(token, isDimension)),
  );
}
