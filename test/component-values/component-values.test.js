import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import {
  parseAnPlusB,
  parseBlockContents,
  parseComponentValues,
  parseDeclaration,
  parseRules,
  serialize,
} from '../../lib/component-values/index.js';

const unplaced = (values) =>
  values.map(({ start: _start, end: _end, ...rest }) =>
    Array.isArray(rest.value) ? { ...rest, value: unplaced(rest.value) } : rest,
  );

describe('parseComponentValues', () => {
  test.each([
    ['\\61 b', { type: 'ident', value: 'ab' }],
    ['@a', { type: 'at-keyword', value: 'a' }],
    ['#1a', { type: 'hash', value: '1a', id: false }],
    ['"a\\\nb', { type: 'string', value: 'ab' }],
    ['url( a\\) )', { type: 'url', value: 'a)' }],
    ['url(a b)', { type: 'bad-url' }],
    ['-5%', { type: 'percentage', value: -5, integer: true }],
    ['1e1p\\78', { type: 'dimension', value: 10, integer: false, unit: 'px', spelling: '1e1' }],
    ['/**/-->', { type: '-->' }],
    ['f([)', { type: 'function', name: 'f', value: [{ type: 'block', open: '[', value: [{ type: ')' }] }] }],
  ])('%j', (css, value) => expect(unplaced(parseComponentValues(css))).toEqual([value]));

  test('gives ranges', () => {
    expect(parseComponentValues('f(a)/**/{b').map(({ start, end }) => [start, end])).toEqual([
      [0, 4],
      [8, 10],
    ]);
  });

  test('holds the limits', () => {
    expect(serialize(parseComponentValues('('.repeat(256)))).toHaveLength(512);
    expect(() => parseComponentValues('('.repeat(257))).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
    expect(() => parseRules('a{}', { maxLength: 2 })).toThrow(expect.objectContaining({ limit: 'maxLength' }));
  });
});

describe('serialize', () => {
  test.each(['2n+1', 'U+0025-00FF, u+1e3, U+4??', 'a/**/b', '1\\65 3', '</**/!--', '-0 1.50'])('keeps %j', (css) => {
    expect(serialize(parseComponentValues(css))).toBe(css);
  });

  test('writes a changed number, not its old spelling', () => {
    const [number] = parseComponentValues('+1.50');
    expect(serialize([{ ...number, value: 2 }])).toBe('2.0');
    expect(serialize([{ type: 'number', value: 1e21, integer: true }])).toBe(`1${'0'.repeat(21)}`);
  });

  test('reads back to the same values', () => {
    const piece = fc.constantFrom(
      ...'ae1-+.%#@<!>/*\\"\'()[]{};, \n\0\ufeff'.split(''),
      '/**/',
      '/**/',
      'url(',
      '--',
      '\\31 ',
      '\\65 ',
    );
    const property = fc.property(fc.array(piece, { maxLength: 10 }), (pieces) => {
      const values = parseComponentValues(pieces.join(''));
      expect(unplaced(parseComponentValues(serialize(values)))).toEqual(unplaced(values));
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

describe('rules and declarations', () => {
  const outline = (css, parse) => parse(css).map(({ type, start, end }) => `${type} ${css.slice(start, end)}`);

  test.each([
    ['<!-- @a b; c;d{e} -->@f{}', ['at-rule @a b;', 'qualified-rule c;d{e}', 'at-rule @f{}']],
    ['--a:{} b', ['invalid --a:{}', 'invalid b']],
  ])('parseRules(%j)', (css, expected) => expect(outline(css, parseRules)).toEqual(expected));

  test.each([
    ['a:b ;;c;@d;e:', ['declaration a:b', 'invalid c;', 'at-rule @d;', 'declaration e:']],
    ['a:hover{b:c}d:e', ['qualified-rule a:hover{b:c}', 'declaration d:e']],
    [
      '--a:b{}c;d:{} !important;e:{}f:g',
      ['declaration --a:b{}c', 'declaration d:{} !important', 'qualified-rule e:{}', 'declaration f:g'],
    ],
  ])('parseBlockContents(%j)', (css, expected) => expect(outline(css, parseBlockContents)).toEqual(expected));

  test('a block is parsed further from its values', () => {
    expect(parseBlockContents(parseRules('a{b:c}')[0].block)).toMatchObject([{ name: 'b', start: 2, end: 5 }]);
  });

  test('a long run of rules that start like declarations', () => {
    expect(parseBlockContents('a:b{}'.repeat(50_000))).toHaveLength(50_000);
  });

  test.each([
    [' a : b c ! IMPORTANT ;d', ['a', 'b c', true]],
    ['a:!important b', ['a', '!important b', false]],
    ['--a:', ['--a', '', false]],
    ['a b', null],
    ['', null],
  ])('parseDeclaration(%j)', (css, expected) => {
    const found = parseDeclaration(css);
    expect(found && [found.name, serialize(found.value), found.important]).toEqual(expected);
  });
});

test.each([
  [' ODD ', [2, 1]],
  ['+3', [0, 3]],
  ['-n- 2', [-1, -2]],
  ['2\\6e/**/+1', [2, 1]],
  ['+n', [1, 0]],
  ...['', '+ n', '2n 1', '1.0', '2n + +1', 'n of a', 'n-\\', '\\32 n'].map((css) => [css, null]),
])('parseAnPlusB(%j)', (css, expected) => expect(parseAnPlusB(css)).toEqual(expected));
