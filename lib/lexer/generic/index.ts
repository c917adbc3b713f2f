import { closerOf, Token } from '../../tokenizer/token-type.js';
import type { Term } from '../matcher/term.js';
import { classesOf, classOf, First } from '../tokens/first.js';
import { units } from '../units.js';
import { anyValue } from './any-value.js';
import { CalcSum } from './calc-sum.js';
import { Component, Fit, Run } from './component.js';
import { measureAnPlusB, measureUnicodeRange } from './microsyntax.js';
import { attrUnit, customIdent, customPropertyName, dashedIdent, hexColor, idSelector, sizeKeyword } from './names.js';
import { anyDimension, dimension, number, percentage } from './numeric.js';

/** Makes the term for a type. `withPercentages` says that math functions in it may hold percentages. */
type GenericFactory = (withPercentages: boolean) => Term;

/** The names of the `<…-token>` types, in the order of `Token`. */
const TOKEN_NAMES =
  'EOF ident function at-keyword hash string bad-string url bad-url delim number percentage dimension whitespace CDO CDC colon semicolon comma [ ] ( ) { }';

function token(type: Token): Term {
  const first = classesOf(type);
  return closerOf(type) === Token.EOF
    ? new Component(first, (each) => (each.type === type ? Fit.Yes : Fit.No))
    : new Run(first, ({ tokens }, index) => (tokens[index].type === type ? index + 1 : -1));
}

function createTable(): Record<string, GenericFactory> {
  const identLike = First.Ident | classOf(Token.Function, 'ident');
  const table: Record<string, GenericFactory> = {
    string: () => token(Token.String),
    ident: () => token(Token.Ident),
    'custom-ident': () => new Component(identLike, customIdent),
    'dashed-ident': () => new Component(identLike, dashedIdent),
    'custom-property-name': () => new Component(First.Ident, customPropertyName),
    'hex-color': () => new Component(First.Hash, hexColor),
    'id-selector': () => new Component(First.Hash, idSelector),
    'attr-unit': () => new Component(First.Ident | First.Other, attrUnit),
    'size-keyword': () => new Component(First.Ident, sizeKeyword),
    'intrinsic-size-keyword': () => new Component(First.Ident, sizeKeyword),
    'random-ua-ident': () => new Component(First.Ident, ({ name }) => (name.startsWith('ua-') ? Fit.Yes : Fit.No)),
    'an-plus-b': () => new Run(First.Ident | First.Number | First.Dimension | First.Other, measureAnPlusB),
    urange: () => new Run(classOf(Token.Ident, 'u'), measureUnicodeRange),
    'declaration-value': () => anyValue(true),
    'any-value': () => anyValue(false),
    zero: () => new Component(First.Number, (each) => (each.number === 0 ? Fit.Yes : Fit.No)),
    number: (withPercentages) => number(false, withPercentages),
    integer: (withPercentages) => number(true, withPercentages),
    percentage,
    dimension: anyDimension,
    'calc-sum': () => new CalcSum(),
  };
  for (const kind in units) table[kind] = (withPercentages) => dimension(kind, withPercentages);
  TOKEN_NAMES.split(' ').forEach((name, type: Token) => {
    if (type !== Token.EOF) table[`${name}-token`] = () => token(type);
  });
  return table;
}

let table: Record<string, GenericFactory> | undefined;

/** The types that are written in code. */
export function genericTypes(): Record<string, GenericFactory> {
  return (table ??= createTable());
}

/** The names of the types that are written in code. */
export function genericTypeNames(): string[] {
  return Object.keys(genericTypes());
}
