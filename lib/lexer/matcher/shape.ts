import { Char, isDigit, isHexDigit } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { ValueToken } from '../value-token.js';
import type { Step } from './step.js';

/** What most grammars can tell about a token besides its type and name. The low bits hold the type. */
export const enum Trait {
  AfterSpace = 1 << 5,
  Negative = 1 << 6,
  NonZero = 1 << 7,
  Fraction = 1 << 8,
  HexColor = 1 << 9,
  UpperCase = 1 << 10,
  /** Of a number with no unit, whatever its sign. */
  AtLeastOne = 1 << 11,
  AboveOne = 1 << 12,
  /** Too odd to be put in a class. */
  Unusual = -1,
}

const MAX_TOKENS = 48;
const MAX_DIGITS = 24;
const MAX_NAME = 40;

function numberTraits(digits: string): number {
  let traits = digits.length > MAX_DIGITS ? Trait.Unusual : 0;
  for (let index = 0; index < digits.length; index++) {
    const code = digits.charCodeAt(index);
    if (code === Char.Dot) traits |= Trait.Fraction;
    else if (code === Char.Minus) traits |= Trait.Negative;
    else if (!isDigit(code)) return Trait.Unusual;
    else if (code !== Char.Zero) traits |= Trait.NonZero;
  }
  return traits;
}

/** https://drafts.csswg.org/css-color-4/#hex-notation */
export function isHexColor(digits: string): boolean {
  const { length } = digits;
  for (let index = 0; index < length; index++) if (!isHexDigit(digits.charCodeAt(index))) return false;
  return length === 3 || length === 4 || length === 6 || length === 8;
}

export function traitsOf(type: Token, value: string): number {
  if (type === Token.Number) {
    const size = Math.abs(Number(value));
    return type | numberTraits(value) | (size >= 1 ? Trait.AtLeastOne : 0) | (size > 1 ? Trait.AboveOne : 0);
  }
  if (type === Token.Percentage || type === Token.Dimension) return type | numberTraits(value);
  return type !== Token.Hash ? type : isHexColor(value) ? type | Trait.HexColor : Trait.Unusual;
}

const traitsOfToken = ({ type, name, value, spaceBefore }: ValueToken): number =>
  traitsOf(type, value) |
  (spaceBefore ? Trait.AfterSpace : 0) |
  (type === Token.Ident && name !== value ? Trait.UpperCase : 0);
const nameOf = ({ type, name }: ValueToken): string => (type === Token.Hash ? '' : name);

/** Whether a shape records all there is to the token. */
export function isOnlyShape({ type, name, value }: ValueToken): boolean {
  return type === Token.Comma || (type === Token.Ident && name === value);
}

/**
 * A state of an automaton that is built as values are matched. A grammar seldom looks further into a token than its
 * name, unit and sign, so `1px solid #fff` and `4px solid #123456` have one shape, and match in the same steps.
 */
export class Shape {
  /** How a value that ends here matches. */
  step: Step | null = null;
  private edges: Map<string, Shape> | null = null;

  constructor(
    readonly traits = 0,
    /** The next state that the same name leads to. */
    readonly sibling: Shape | null = null,
  ) {}

  /** How these tokens match, if that is known. */
  ofTokens(tokens: readonly ValueToken[]): Step | null | undefined {
    let shape = this.next(nameOf(tokens[0]), traitsOfToken(tokens[0]));
    for (let index = 1; index < tokens.length - 1 && shape !== null; index++) {
      shape = shape.next(nameOf(tokens[index]), traitsOfToken(tokens[index]));
    }
    return shape?.step;
  }

  /** Records how these tokens match, and returns the number of states that this added. */
  add(tokens: readonly ValueToken[], step: Step, index = 0): number {
    if (index > 0 && index >= tokens.length - 1) {
      this.step = step;
      return 0;
    }
    const name = nameOf(tokens[index]);
    const traits = traitsOfToken(tokens[index]);
    if (traits === Trait.Unusual || tokens.length > MAX_TOKENS || name.length > MAX_NAME || name.includes('\\'))
      return 0;
    const known = this.next(name, traits);
    const shape = known ?? new Shape(traits, this.edges?.get(name));
    // A slice of a stylesheet would keep all of it alive.
    if (known === null) (this.edges ??= new Map()).set(`${name} `.slice(0, -1), shape);
    return shape.add(tokens, step, index + 1) + (known === null ? 1 : 0);
  }

  next(name: string, traits: number): Shape | null {
    let shape = this.edges?.get(name) ?? null;
    while (shape !== null && shape.traits !== traits) shape = shape.sibling;
    return shape;
  }
}
