// Rules on what a string holds.
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { Check } from '../restriction.js';
import { isPathData } from './path-data.js';

/** A check that each string's contents pass `test`. */
function stringsThat(test: (contents: string) => boolean): Check {
  return (tokens) => tokens.find(({ type, value }) => type === Token.String && !test(value));
}

function isPrintableAscii(text: string): boolean {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code < Char.Space || code > Char.Tilde) return false;
  }
  return true;
}

/** https://drafts.csswg.org/css-fonts-4/#typedef-opentype-tag */
export const opentypeTag: Check = /* @__PURE__ */ stringsThat((tag) => tag.length === 4 && isPrintableAscii(tag));

/** A short tag is padded with spaces. https://drafts.csswg.org/css-fonts-4/#font-language-override-prop */
export const opentypeLanguage: Check = /* @__PURE__ */ stringsThat(
  (tag) => tag.length >= 1 && tag.length <= 4 && isPrintableAscii(tag),
);

/** https://drafts.csswg.org/css-text-4/#character-alignment */
export const alignmentCharacter: Check = /* @__PURE__ */ stringsThat((text) =>
  // Making a segmenter takes many milliseconds the first time.
  isPrintableAscii(text) ? text.length === 1 : new Intl.Segmenter().segment(text).containing(0)?.segment === text,
);

/** https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-path */
export const pathData: Check = /* @__PURE__ */ stringsThat(isPathData);

/** The `d` property reads a path with no commands as `none`. */
export const emptyString: Check = /* @__PURE__ */ stringsThat((text) => text.trim() === '');
