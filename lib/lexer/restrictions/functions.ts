// Rules on the arguments of functions.
import { Token } from '../../tokenizer/token-type.js';
import type { Check } from '../restriction.js';
import { components, contents, splitAt, type ValueToken } from '../value-token.js';

/** The first of `tokens` whose key an earlier one has. */
function findRepeat(tokens: ValueToken[], keyOf: (token: ValueToken) => string): ValueToken | undefined {
  const seen = new Set<string>();
  return tokens.find((token) => seen.size === seen.add(keyOf(token)).size);
}

/** An image set holds no other, however deep. https://drafts.csswg.org/css-images-4/#image-set-notation */
export const imageSetOption: Check = (tokens) =>
  tokens.find(({ type, name }) => type === Token.Function && (name === 'image-set' || name === '-webkit-image-set'));

/**
 * A modifier stands once, but for `param()`. An unknown one is ignored, and a known one must be well formed.
 * https://drafts.csswg.org/css-values-5/#request-url-modifiers
 */
export const urlModifiers: Check = (tokens) =>
  findRepeat(
    components(tokens).filter(({ name }) => name !== 'param'),
    ({ type, name }) => `${type} ${name}`,
  );

/** https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier */
export const unknownUrlModifier: Check = ([modifier]) =>
  ['cross-origin', 'integrity', 'referrer-policy', 'param'].includes(modifier.name) ? modifier : null;

/** The weights must not all be zero. https://drafts.csswg.org/css-color-hdr-1/#dynamic-range-limit-mix */
export const someWeight: Check = (tokens) => {
  const weights = splitAt(contents(tokens, tokens[0]), ',').map((item) =>
    components(item).find(({ type }) => type === Token.Percentage),
  );
  return weights.every((weight) => weight?.number === 0) ? weights.at(-1) : null;
};

/** https://drafts.csswg.org/css-mixins-1/#typedef-dashed-function */
export const dashedName: Check = ([first]) => (first.name.startsWith('--') ? null : first);

/** The name is dashed, and no two parameters share one. https://drafts.csswg.org/css-mixins-1/#function-prelude */
export const functionHead: Check = (tokens, context) => {
  const parameters = splitAt(contents(tokens, tokens[0]), ',').flatMap((parameter) => parameter.slice(0, 1));
  return dashedName(tokens, context) ?? findRepeat(parameters, ({ value }) => value);
};
