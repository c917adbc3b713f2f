// Names that the specs keep from authors. `<custom-ident>` itself leaves out the CSS-wide keywords and `default`.
import { Token } from '../../tokenizer/token-type.js';
import type { Check } from '../restriction.js';
import { components, isKeyword, splitAt, type ValueToken } from '../value-token.js';

/** A check that no identifier is one of `names`. */
export function excluding(...names: string[]): Check {
  return (tokens) => components(tokens).find(({ type, name }) => type === Token.Ident && names.includes(name));
}

/** A check that the tokens are written with no white space between them. */
export const unspaced: Check = (tokens) => tokens.find(({ spaceBefore }, index) => index > 0 && spaceBefore);

/** https://drafts.csswg.org/css-animations-1/#typedef-keyframes-name */
export const keyframesName: Check = ([name]) =>
  isKeyword(name, 'none') || (name.type === Token.String && name.value === '') ? name : null;

/** https://drafts.csswg.org/css-cascade-5/#typedef-layer-name */
export const layerName: Check = (tokens, context) =>
  unspaced(tokens, context) ??
  tokens.find(
    (part) => part.type === Token.Ident && part.name !== 'default' && !context.matches('<custom-ident>', [part]),
  );

/**
 * One word must not read as a keyword, and a generic family cannot start a longer name.
 * https://drafts.csswg.org/css-fonts-4/#family-name-syntax
 */
export const unquotedFamilyName: Check = (tokens, context) => {
  if (context.matches('<generic-complete>', [tokens[0]])) return tokens[1] ?? tokens[0];
  return tokens.length === 1 && !context.matches('<custom-ident>', tokens) ? tokens[0] : null;
};

/**
 * `none` is a layer's property only where there is one layer.
 * https://drafts.csswg.org/css-transitions-1/#transition-shorthand-property
 */
export const transition: Check = /* @__PURE__ */ Object.assign(
  (tokens: ValueToken[]) =>
    splitAt(tokens, ',').length > 1 ? components(tokens).find((token) => isKeyword(token, 'none')) : null,
  { readsOnlyNames: true },
);

/** https://drafts.csswg.org/css-view-transitions-2/#types-cross-doc */
export const viewTransitionType: Check = ([type]) =>
  type.name === 'none' || type.name.startsWith('-ua-') ? type : null;
