import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { mergeInline, objectify, parseInline, stringifyInline } from '../../lib/inline/index.js';

describe('objectify', () => {
  test.each([
    [null, {}],
    [' ;; ', {}],
    ['TOP : 1PX;--My:a;\\6c eft:0', { top: '1PX', '--My': 'a', left: '0' }],
    ['a:url(x;y);b:"c;d";e:f(g;h);i:j\\;k', { a: 'url(x;y)', b: '"c;d"', e: 'f(g;h)', i: 'j\\;k' }],
    ['/*;*/a/**/:/**/1/**/2/**/', { a: '1/**/2' }],
    ['--a:;--b:{c:d;};e:', { '--a': '', '--b': '{c:d;}' }],
    ['a b:1;c;*d:1;e:);f:"x\n;g:url(h i);j:1!x;k:1!important 2;l:m{};z:1', { z: '1' }],
    ['@media x{a:1}b:2', { b: '2' }],
    ['a:1 ! IMPORTANT;a:2', { a: '1 !important' }],
    ['a:f(1', { a: 'f(1' }],
  ])('%j', (style, expected) => expect(objectify(style)).toEqual(expected));

  test('a repeated property moves after the shorthand that it overrides', () => {
    expect(Object.keys(objectify('margin-top:1px;margin:0;margin-top:2px'))).toEqual(['margin', 'margin-top']);
  });

  test("Object.prototype's names are ordinary", () => {
    expect(JSON.stringify(objectify('__proto__:a;constructor:b'))).toBe('{"__proto__":"a","constructor":"b"}');
  });

  test('names for the DOM and for React', () => {
    const keys = (options) => Object.keys(objectify('z-index:0;-moz-a-b:0;-ms-a:0;--a-b:0', options));
    expect(keys({ camelCase: true })).toEqual(['zIndex', 'mozAB', 'msA', '--a-b']);
    expect(keys({ reactify: true })).toEqual(['zIndex', 'MozAB', 'msA', '--a-b']);
  });

  test('errors have positions', () => {
    const errors = [];
    objectify('a 1;\r\nb:;1:2', { onParseError: ({ message, line, column }) => errors.push([message, line, column]) });
    expect(errors).toEqual([
      ['Colon is expected', 1, 3],
      ['Value is expected', 2, 3],
      ['Property name is expected', 2, 4],
    ]);
    expect(() => objectify('a:]', { strict: true })).toThrow(
      expect.objectContaining({ name: 'SyntaxError', offset: 2 }),
    );
  });

  test('holds the limits', () => {
    expect(() => objectify(`a:${'('.repeat(257)}`)).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
    expect(() => objectify('a:bc', { maxLength: 3 })).toThrow(expect.objectContaining({ limit: 'maxLength' }));
  });
});

test('parseInline gives declarations and comments with their ranges', () => {
  const style = '/*a*/ top: 0 /*b*/;\n bad; left:1px !important /*c';
  const items = parseInline(style);
  expect(items.map(({ start, end }) => style.slice(start.offset, end.offset))).toEqual([
    '/*a*/',
    'top: 0',
    '/*b*/',
    'left:1px !important',
    '/*c',
  ]);
  expect(items.map(({ value }) => value)).toEqual(['a', '0', 'b', '1px', 'c']);
  expect(items[3]).toMatchObject({ property: 'left', important: true, start: { line: 2, column: 7 } });
});

describe('stringifyInline', () => {
  test.each([
    [
      { zIndex: 0, WebkitMask: 'a', msFlex: 1, cssFloat: 'left' },
      'z-index: 0; -webkit-mask: a; -ms-flex: 1; float: left',
    ],
    [{ a: null, b: undefined, c: false, d: '', '--E': '' }, '--E: '],
    [
      { a: 'f([1 /*', b: '"x', c: 'url(y ', d: 'z\\', e: '1!important' },
      'a: f([1]); b: "x"; c: url(y); d: z\ufffd; e: 1 !important',
    ],
    [{ 'a:1;b': 2 }, 'a\\:1\\;b: 2'],
  ])('%j', (object, expected) => expect(stringifyInline(object)).toBe(expected));

  test.each(['red;position:fixed', 'red}', '"a\nb"', 'url(a b)'])('refuses %j', (color) => {
    expect(() => stringifyInline({ color })).toThrow(/^Cannot write "color"/);
  });

  test('no value adds a declaration or swallows the next', () => {
    const piece = fc.constantFrom(...';|b:|x| |(|)|{|}|[|url(|"|\\|\n|\r|/*|*/|!|!important|#|@|1|-'.split('|'));
    const property = fc.property(fc.array(piece, { maxLength: 6 }), (pieces) => {
      let text;
      try {
        text = stringifyInline({ '--a': pieces.join(''), z: 1 });
      } catch (error) {
        return error instanceof SyntaxError;
      }
      return Object.keys(objectify(text, { strict: true })).join() === '--a,z';
    });
    fc.assert(property, { seed: 1, numRuns: 3000 });
  });
});

test.each([
  ['a:1;b:1', 'a:2', 'b: 1; a: 2'],
  ['a:1!important', 'a:2', 'a: 1 !important'],
  ['a:1!important', 'A:2!important', 'a: 2 !important'],
  ['a:1;a:f(1', 'b:1;b:2', 'a: 1; a: f(1); b: 1; b: 2'],
  [{ zIndex: 1, top: 0, left: 0 }, { 'z-index': 2, top: null, left: undefined }, 'left: 0; z-index: 2'],
  [null, 'a:1', 'a: 1'],
])('mergeInline(%j, %j)', (base, overrides, expected) => expect(mergeInline(base, overrides)).toBe(expected));
