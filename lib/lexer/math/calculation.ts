// https://drafts.csswg.org/css-values-4/#calc-syntax
import { Token } from '../../tokenizer/token-type.js';
import type { Matcher } from '../matcher/matcher.js';
import { First } from '../tokens/first.js';
import { isKeyword, isPunctuation, type ValueToken } from '../value-token.js';
import { matchesAnchorFunction } from './anchor.js';
import { skipOptions, skipStop, skipWeight, substitutionsInArgument } from './extra-arguments.js';
import { isAnchorFunction, MATH_CONSTANTS, signatureOf, type Signature } from './functions.js';
import { isDimension, mathTypeOf, NUMBER, PERCENTAGE, type MathType } from './math-type.js';

/** A type, or `undefined` where a substitution leaves it open, or null after a mistake. */
type Outcome = MathType | undefined | null;

const isAdditive = (token: ValueToken): boolean => isPunctuation(token, '+') || isPunctuation(token, '-');
const isMultiplicative = (token: ValueToken): boolean => isPunctuation(token, '*') || isPunctuation(token, '/');
const endsSum = ({ bit }: ValueToken): boolean => bit === First.End || bit === First.Comma;

function isAccepted(takes: Signature['takes'], type: MathType): boolean {
  if (takes === undefined || type === NUMBER) return true;
  return takes === 'simple'
    ? type === PERCENTAGE || isDimension(type)
    : takes === 'angle' && type === mathTypeOf(takes);
}

/** Reads a math function and works out its type. After a mistake, `index` is the token that is wrong. */
export class Calculation {
  private readonly tokens: readonly ValueToken[];
  private index = 0;
  /** The index after the last substitution function so far. */
  private substitutionEnd = -1;

  constructor(
    private readonly matcher: Matcher,
    /** The type of a percentage, or null where there may be none. */
    private readonly percentage: MathType | null,
    /** Whether `size` is a length, as in `calc-size()`. */
    private readonly hasSize = false,
  ) {
    this.tokens = matcher.tokens;
  }

  /** Whether `token` is a valid math function whose type passes `test`. */
  resolves(token: ValueToken, test: (type: MathType) => boolean): boolean {
    if (token.type !== Token.Function) return false;
    const { furthest } = this.matcher;
    this.index = token.index;
    const type = this.value();
    if (type === undefined || (type !== null && test(type))) return true;
    if (type === null) this.matcher.reach(this.index);
    else this.matcher.furthest = furthest;
    return false;
  }

  /** The index after the sum at `start`, or -1 if it is not valid or not of the `expected` type. */
  measureSum(start: number, expected: MathType | null): number {
    this.index = start;
    const type = this.sum();
    if (type === null) this.matcher.reach(this.index);
    return type === undefined || (type !== null && type === (expected ?? type)) ? this.index : -1;
  }

  private get token(): ValueToken {
    return this.tokens[this.index];
  }

  private failAt(index: number): null {
    this.index = index;
    return null;
  }

  private sum(): Outcome {
    let type = this.product();
    while (type !== null && isAdditive(this.token)) {
      if (!this.token.spaceBefore || !this.tokens[this.index + 1].spaceBefore) return null;
      const start = ++this.index;
      const next = this.product();
      if (next === null) return null;
      // A substitution may hold a comma, so what comes after it need not be part of the same sum.
      if (type !== undefined && next !== undefined && next !== type) return this.failAt(start);
      type = next;
    }
    return type;
  }

  private product(): Outcome {
    let type = this.value();
    while (type !== null) {
      const { token } = this;
      const isOperator = isMultiplicative(token);
      // A substitution may begin or end with an operator.
      if (!isOperator && token.bit !== First.Any && !(type === undefined && this.followsSubstitution())) break;
      if (isOperator) this.index++;
      const next = this.value();
      if (next === null) return null;
      type = type === undefined || next === undefined ? undefined : token.name === '/' ? type - next : type + next;
    }
    return type;
  }

  private followsSubstitution(): boolean {
    return this.index === this.substitutionEnd && !endsSum(this.token) && !isAdditive(this.token);
  }

  private value(): Outcome {
    const { token } = this;
    const type = token.bit === First.Any ? undefined : this.typeOf(token);
    if (type !== null) this.index = token.index + token.size;
    if (token.bit === First.Any) this.substitutionEnd = this.index;
    return type;
  }

  private typeOf(token: ValueToken): Outcome {
    const { type, name } = token;
    if (type === Token.Number) return NUMBER;
    if (type === Token.Percentage) return this.percentage;
    if (type === Token.Dimension) {
      const kind = this.matcher.grammars.unitKinds.get(name);
      return kind === undefined ? null : mathTypeOf(kind);
    }
    if (type === Token.Ident) {
      // Beside a substitution, it is not known which argument this is.
      if (name === 'none' && this.matcher.hasSubstitution && signatureOf(token.parent?.name ?? '')?.none)
        return undefined;
      if (name === 'size' && this.hasSize) return mathTypeOf('length');
      return (token.bit & First.Math) !== 0 || MATH_CONSTANTS.includes(name) ? NUMBER : null;
    }
    if (type === Token.Function && isAnchorFunction(name)) {
      return matchesAnchorFunction(this.matcher, token) ? mathTypeOf('length') : null;
    }
    const signature = signatureOf(type === Token.LeftParenthesis ? 'calc' : name);
    return signature && token.size > 1 ? this.call(token, signature) : null;
  }

  private call(opener: ValueToken, signature: Signature): Outcome {
    const { matcher, substitutionEnd } = this;
    const { count, takes, gives, none, weight, hasStops } = signature;
    const end = opener.index + opener.size - 1;
    if (hasStops && this.tokens.slice(opener.index, end).some(({ bit }) => bit === First.Any)) return undefined;
    this.index++;
    if (signature.options && substitutionsInArgument(this.tokens, this.index).length > 0) {
      // It is not known whether this argument is the options or a calculation.
      while (!endsSum(this.token)) this.index += this.token.size;
      if (this.index < end) this.index++;
      this.substitutionEnd = this.index - 1;
    } else if (!this.moveTo(skipOptions(matcher, this.index, signature))) {
      return null;
    }
    let common: MathType | undefined;
    let position = 0;
    for (; this.index < end || position > 0; this.index++) {
      if (position === count[1]) return this.failAt(position === 0 ? this.index : this.index - 1);
      if (hasStops && !this.moveTo(skipStop(matcher, this.index, position === 0))) return null;
      const start = this.index;
      if (isKeyword(this.token, 'none') && none?.includes(position) && endsSum(this.tokens[start + 1])) {
        this.index++;
      } else {
        const type = this.sum();
        if (type === null) return null;
        if (type !== undefined && (type !== (common ??= type) || !isAccepted(takes, type))) return this.failAt(start);
        if (weight) this.index = skipWeight(matcher, this.index, weight);
      }
      position++;
      if (this.token.type !== Token.Comma) break;
    }
    if (this.index !== end) return null;
    const isKnown = this.substitutionEnd === substitutionEnd;
    if (isKnown && (position < count[0] || !this.canRound(opener, position, common))) return null;
    return gives === 'angle' ? mathTypeOf(gives) : gives === 'number' || takes === 'number' ? NUMBER : common;
  }

  /** Only a number or a line width has a default step. https://drafts.csswg.org/css-values-4/#round-func */
  private canRound({ name, index }: ValueToken, count: number, type: MathType | undefined): boolean {
    if (name !== 'round') return true;
    return isKeyword(this.tokens[index + 1], 'line-width')
      ? type === mathTypeOf('length')
      : count > 1 || type === NUMBER;
  }

  private moveTo(index: number): boolean {
    if (index !== -1) this.index = index;
    return index !== -1;
  }
}
