// Rules on the values of descriptors.
import { Token } from '../../tokenizer/token-type.js';
import type { Check } from '../restriction.js';
import { components, splitAt } from '../value-token.js';

/** No range ends before it starts. https://drafts.csswg.org/css-counter-styles-3/#counter-style-range */
export const counterRanges: Check = (tokens) =>
  splitAt(tokens, ',')
    .map(components)
    .find(([from, to]) => from.type === Token.Number && to?.type === Token.Number && from.number > to.number)?.[1];

/** The weights descend. https://drafts.csswg.org/css-counter-styles-3/#counter-style-symbols */
export const additiveSymbols: Check = (tokens) =>
  components(tokens)
    .filter(({ type }) => type === Token.Number)
    .find((weight, index, weights) => index > 0 && weight.number >= weights[index - 1].number);

/** No part of a colour depends on the element or the system. https://drafts.csswg.org/css-color-5/#absolute-color */
export const absoluteColors: Check = (tokens, context) =>
  tokens.find((token) =>
    token.type === Token.Function
      ? ['light-dark', 'contrast-color', 'device-cmyk'].includes(token.name)
      : token.type === Token.Ident && context.matches('currentColor | <system-color>', [token]),
  );
