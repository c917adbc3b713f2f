import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { tokenize, tokenTypes } from '../../lib/index.js';

/** Stylesheets that do harm as they stand, by the kind of harm. */
export const harmful = JSON.parse(
  readFileSync(new URL('../../fixtures/sanitize/harmful.json', import.meta.url), 'utf8'),
);

const { AtKeyword, Colon, Comma, Function: FunctionToken, Ident, LeftCurlyBracket, Semicolon, Url } = tokenTypes;

function respellName(name, next) {
  if (name.includes('\\')) return name;
  return name.replace(/[a-z]/g, (letter) => {
    const hex = letter.charCodeAt(0).toString(16);
    const otherCase = name.startsWith('--') ? letter : letter.toUpperCase();
    return [letter, letter, otherCase, `\\${hex} `, `\\0000${hex} `, letter > 'f' ? `\\${letter}` : letter][next() % 6];
  });
}

/** Writes the same tokens with escapes, comments and other letter case, as the numbers choose. */
function respell(css, numbers) {
  let index = 0;
  let result = '';
  const next = () => numbers[index++ % numbers.length];
  tokenize(css, (type, start, end) => {
    const text = css.slice(start, end);
    if (type === Url) result += respellName(text.slice(0, 3), next) + text.slice(3);
    else result += [AtKeyword, FunctionToken, Ident].includes(type) ? respellName(text, next) : text;
    if ([Colon, Comma, LeftCurlyBracket, Semicolon].includes(type) && next() % 3 === 0) result += '/* ; } */';
  });
  return result;
}

/** Any of the stylesheets, in any spelling. */
export const respelled = (sheets) =>
  fc.tuple(fc.constantFrom(...sheets), fc.array(fc.nat(59), { minLength: 8 })).map((pair) => respell(...pair));

const FRAGMENTS = [
  ...'{}()[];:,"\'\\<>/*&~+!@# \n\0'.split(''),
  '/*',
  '*/',
  'url(',
  '</style',
  '<!--',
  '\\3c ',
  'var(--a)',
  'p',
];

/** Any of the stylesheets, joined, cut and strewn with punctuation. */
export const damaged = (sheets) =>
  fc
    .tuple(
      fc.array(fc.constantFrom(...sheets), { minLength: 1, maxLength: 3 }),
      fc.array(fc.tuple(fc.nat(400), fc.nat(3), fc.constantFrom('', ...FRAGMENTS)), { maxLength: 3 }),
    )
    .map(([parts, edits]) =>
      edits.reduce((css, [at, cut, text]) => {
        const place = at % (css.length + 1);
        return css.slice(0, place) + text + css.slice(place + cut);
      }, parts.join('')),
    );
