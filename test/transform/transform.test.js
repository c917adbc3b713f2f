import { describe, expect, test } from 'vitest';
import { transform, transformStyleAttribute } from '../../lib/transform/index.js';
import { thrown } from '../support/thrown.js';
import { compile } from './compile.js';

describe('input and output', () => {
  test('a string gives strings, pretty-printed', () => {
    expect(transform({ code: 'a{top:0}' })).toEqual({
      code: 'a {\n  top: 0;\n}\n',
      map: null,
      exports: null,
      references: null,
      dependencies: null,
      warnings: [],
    });
  });

  test('bytes give buffers', () => {
    const { code, map } = transform({ code: new TextEncoder().encode('.é{top:0}'), minify: true, sourceMap: true });
    expect([Buffer.isBuffer(code), Buffer.isBuffer(map), String(code)]).toEqual([true, true, '.é{top:0}']);
  });

  test.each(['', ' ', '/* a */', '<!-- -->'])('%j gives nothing', (code) => {
    expect(transform({ code }).code).toBe('');
    expect(transform({ code, minify: true, sourceMap: true }).code).toBe('');
  });

  test.each([
    [Buffer.from('@charset "windows-1252";.\x80{top:0}', 'latin1'), '@charset "UTF-8";\n.€{top:0}'],
    [Buffer.from('\ufeff.é{top:0}', 'utf16le'), '@charset "UTF-8";\n.é{top:0}'],
    ['@charset "utf-8";a{top:0}', 'a{top:0}'],
    ['a{content:"\\e9"}', '@charset "UTF-8";\na{content:"é"}'],
    ['a{content:"é"}', 'a{content:"é"}'],
  ])('the output names its encoding where it must: %s', (code, expected) => {
    expect(String(transform({ code, minify: true }).code)).toBe(expected);
  });

  test('bytes that cannot be decoded are not lost in silence', () => {
    const code = Buffer.from('a{top:0}\n.\xe9{top:0}', 'latin1');
    expect(thrown(() => transform({ code }))).toMatchObject({ data: { type: 'InvalidEncoding' }, loc: { line: 2 } });
    expect(transform({ code, errorRecovery: true }).warnings).toHaveLength(1);
  });

  test.each([undefined, null, 1, {}])('code %j is refused', (code) => {
    expect(() => transform({ code })).toThrow('`code` must be');
  });
});

describe('syntax errors', () => {
  test.each([
    ['a{top:0}\n..b{top:0}', 'a{top:0}', 2, 2],
    ['a{color red;top:0}', 'a{top:0}', 1, 9],
    ['a{top:0};b{top:0}', 'a{top:0}', 1, 9],
    ['a{top:0}}b{top:0}', 'a{top:0}', 1, 9],
    ['a,{top:0}', '', 1, 3],
    ['a > > b{top:0}', '', 1, 5],
    ['a >{top:0}', '', 1, 4],
    ['a >>> b{top:0}', '', 1, 3],
    ['a /deep/ b{top:0}', '', 1, 3],
    ['a{content:"x\n;top:0}', 'a{top:0}', 1, 11],
    ['a{--x:url(a b);top:0}', 'a{top:0}', 1, 7],
    ['a{--x:a);top:0}', 'a{top:0}', 1, 8],
    ['a{..b{left:0}top:0}', 'a{top:0}', 1, 4],
    ['@layer a b{a{top:0}}', '', 1, 10],
    ['@scope (..a){a{top:0}}', '', 1, 10],
    ['@media a b,print{a{top:0}}', '@media a b,print{a{top:0}}', 1, 10],
  ])('%j', (code, recovered, line, column) => {
    const error = thrown(() => transform({ filename: 'in.css', code }));
    expect(error).toBeInstanceOf(SyntaxError);
    expect(error).toMatchObject({ fileName: 'in.css', loc: { line, column } });
    expect(compile(code, { errorRecovery: true })).toBe(recovered);
    expect(transform({ filename: 'in.css', code, errorRecovery: true }).warnings).toEqual([
      { type: error.data.type, message: error.message, loc: { filename: 'in.css', line, column } },
    ]);
  });

  test.each([
    'a{filter:progid:DXImageTransform.Microsoft.Alpha(Opacity=0)}',
    'a{*zoom:1;_top:0;top:0!ie}',
    'a:next-year(1 2){next-year:f(a)}',
    '@next-year a:b{a:b}',
    '@constructor x{a{__proto__:toString(1)}}',
  ])('what is merely unknown passes: %s', (code) => {
    expect(compile(code)).toBe(code);
    expect(transform({ code }).warnings).toEqual([]);
  });

  test.each([
    ['a{top:0;;left:0!IMPORTANT;;}', 'a{top:0;left:0!important}'],
    ['a{--x:(b [c', 'a{--x: (b [c])}'],
    ['a{--x:"b', 'a{--x: "b"}'],
    [':is(a,..b,c){top:0}', ':is(a,c){top:0}'],
    [':where(..b){top:0}', ':where(){top:0}'],
    ['@supports selector(:is(a,..b)){a{top:0}}', '@supports selector(:is(a, ..b)){a{top:0}}'],
  ])('what a browser forgives: %s', (code, expected) => expect(compile(code)).toBe(expected));

  test('nonStandard admits the deep combinators', () => {
    const options = { nonStandard: { deepSelectorCombinator: true } };
    expect(compile('a >>> b,a /deep/ b{top:0}', options)).toMatch(/^a ?> ?> ?> ?b,a ?\/deep\/ ?b\{top:0\}$/);
    expect(transform({ code: 'a >>> b{top:0}', minify: true, ...options }).code).toBe('a>>>b{top:0}');
  });
});

test.each([
  ['/* a */a{top:0}/*! b */b{left:0}', 'a{top:0}/*! b */b{left:0}'],
  ['/* @license a */a{/*! b */top:0}', '/* @license a *//*! b */a{top:0}'],
  ['@media print{/* @preserve a */a{top:0}}', '/* @preserve a */@media print{a{top:0}}'],
])('licence comments stay: %s', (code, expected) => expect(transform({ code, minify: true }).code).toBe(expected));

describe('limits', () => {
  test.each([transform, transformStyleAttribute])('hold with errorRecovery too', (run) => {
    const options = { filename: 'in.css', errorRecovery: true };
    expect(thrown(() => run({ ...options, code: 'a{'.repeat(300) }))).toMatchObject({
      name: 'LimitError',
      limit: 'maxDepth',
      fileName: 'in.css',
    });
    expect(thrown(() => run({ ...options, code: 'a{top:0}', maxLength: 3 })).limit).toBe('maxLength');
  });

  test('250 deep works', () => {
    const code = `${'a{'.repeat(250)}top:0${'}'.repeat(250)}`;
    expect(compile(code, { visitor: { Rule: (rule) => ({ ...rule }) }, unusedSymbols: ['b'] })).toBe(code);
  });

  test('a maxDepth beyond the stack ends in a LimitError', () => {
    expect(thrown(() => transform({ code: 'a{'.repeat(50_000), maxDepth: 1e6 })).name).toBe('LimitError');
  });
});

describe('transformStyleAttribute', () => {
  test('prints one line', () => {
    expect(transformStyleAttribute({ code: 'top:0;;left:0!important' }).code).toBe('top: 0; left: 0 !important');
  });

  test('runs visitors, on bytes', () => {
    const visitor = { Declaration: { zoom: () => [] } };
    expect(String(transformStyleAttribute({ code: Buffer.from('zoom:1; top:0'), minify: true, visitor }).code)).toBe(
      'top:0',
    );
  });

  test('holds no rules', () => {
    expect(thrown(() => transformStyleAttribute({ code: 'top:0;a{top:0}' })).loc).toEqual({ line: 1, column: 7 });
    expect(transformStyleAttribute({ code: 'top:0;a{top:0}', errorRecovery: true }).code).toBe('top: 0');
  });
});
