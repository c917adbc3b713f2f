import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LimitError, OffsetToLocation, tokenize, tokenNames, TokenStream, tokenTypes } from '../../lib/index.js';
import { anyText, seeded } from '../support/arbitraries.js';

function typesOf(css) {
  const names = [];
  tokenize(css, (type) => names.push(tokenNames[type].replace('-token', '')));
  return names.join(' ');
}

test.each([
  ['a -b --c \\31 é', 'ident whitespace ident whitespace ident whitespace ident'],
  ['1+.5e-3%-1px', 'number percentage dimension'],
  ['1e+1.e', 'number delim ident'],
  ['#a#1#', 'hash hash delim'],
  ['@a@-@', 'at-keyword delim delim delim'],
  ['url(a)URL( "a")u\\72l(a b)', 'url function whitespace string ) bad-url'],
  ['"a\\\nb"\'c\nd', 'string bad-string whitespace ident'],
  ['<!---->/*/*/;/*', 'CDO CDC comment semicolon comment'],
  ['\\\n\\', 'delim whitespace ident'],
  ['\ufeff{[(:,)]}', '{ [ ( colon comma ) ] }'],
])('%j', (css, expected) => expect(typesOf(css)).toBe(expected));

test('tokens cover any text exactly', () => {
  const covers = (css) => {
    let offset = css.startsWith('\ufeff') ? 1 : 0;
    tokenize(css, (_type, start, end) => {
      expect([start, end > start]).toEqual([offset, true]);
      offset = end;
    });
    expect(offset).toBe(css.length);
  };
  fc.assert(fc.property(fc.oneof(anyText, fc.string({ unit: 'binary' })), covers), seeded(2000));
});

test('a token stream looks ahead and pairs brackets', () => {
  const stream = new TokenStream('f( /**/ [a) ] )', tokenize);
  expect(stream.lookupTypeNonSC(1)).toBe(tokenTypes.LeftSquareBracket);
  expect([0, 4, 6].map((index) => stream.getBlockTokenPairIndex(index))).toEqual([10, 8, -1]);
});

test('every kind of line end counts as one', () => {
  expect(new OffsetToLocation('a\r\nb\rc\fd\ne').getLocation(9, 'f')).toEqual({
    source: 'f',
    offset: 9,
    line: 5,
    column: 1,
  });
});

test('a text past maxLength is refused', () => {
  expect(() => tokenize('abc', () => {}, { maxLength: 2 })).toThrow(LimitError);
});
