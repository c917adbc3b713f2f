import { describe, expect, test } from 'vitest';
import harmless from '../../fixtures/sanitize/harmless.json';
import { findAll, generate, parse } from '../../lib/index.js';
import { sanitize, sanitizeAst, sanitizeDeclarations } from '../../lib/sanitize/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';

test.each(harmless)('keeps %s', (css) => expect(sanitize(css)).toEqual({ css: generate(parse(css)), removed: [] }));

test.each([
  ['width:expression(f())', 'script'],
  ['width:var(--a) expression (f)', 'script'],
  ['width:expr/**/ession(f)', 'function'],
  ['width:ｅxpression(f)', 'function'],
  ['behavior:var(--a)', 'script'],
  ['-MS-beh\\61vior:none', 'script'],
  ['-moz-binding:none', 'script'],
  ['-ms-filter:"progid:a(src=b)"', 'script'],
  ['filter:progid:a.b(src="c")', 'function'],
  ['*zoom:1', 'property'],
  ['next-year:1', 'property'],
  ['constructor:1', 'property'],
  ['display:next-year', 'value'],
  ['--a:next-year(1)', 'function'],
  ['--a:__proto__(1)', 'function'],
  ['top:--f()', 'function'],
  ['background:paint(a)', 'function'],
  ['background:src("a")', 'url'],
  ['background:image("a")', 'url'],
  ['background:url("")', 'url'],
  ['background:url("data:image/svg+xml,a")', 'url'],
  ['background:attr(a type(<image>))', 'url'],
  ['background:attr(a url)', 'url'],
  ['--a:"\\\\\\\\example.com/a"', 'url'],
  ['background:var(--host)', 'variable'],
  ['--a:{b:c}', 'syntax'],
  ['--a:a)', 'syntax'],
  ['top:0!ie', 'syntax'],
  ['top 0', 'syntax'],
  ['a{top:0}', 'syntax'],
  ['@media print{top:0}', 'syntax'],
])('drops %s', (style, reason) => {
  expect(sanitizeDeclarations(`left:0;\n ${style};right:0`)).toMatchObject({
    css: 'left:0;right:0',
    removed: [{ reason, line: 2, column: 2 }],
  });
});

test.each([
  ['@charset "iso-2022-jp";', 'atrule'],
  ['@next-year{a{top:0}}', 'atrule'],
  ['@-moz-document url-prefix(){a{top:0}}', 'atrule'],
  ['@media a b{a{top:0}}', 'syntax'],
  ['@top-left{top:0}', 'syntax'],
  ['@media print;', 'syntax'],
  ['a,b:next-year{top:0}', 'selector'],
  [':is(a,:next-year){top:0}', 'selector'],
  ['>a{top:0}', 'selector'],
  ['/*! a */', 'comment'],
])('drops %s', (css, reason) => expect(sanitize(css)).toMatchObject({ css: '', removed: [{ reason }] }));

test.each([
  ['a{content:"</style>"}', 'a{content:"\\3c /style>"}'],
  ['a{content:"\\3c/style>"}', 'a{content:"\\3c /style>"}'],
  ['a{--a\\<:"\u001b"}', 'a{--a\\3c :"\\1b "}'],
  ['a{--a:b/* c */d}', 'a{--a:b/**/d}'],
  ['a{top:if(style(a< /style):0)}', 'a{top:if(style(a< /style):0)}'],
  ['a{--a:red;background:var(--a)}', 'a{--a:red;--sanitized-a:red;background:var(--sanitized-a)}'],
  ['a{fill:var(--host,red)}', 'a{fill:var(--sanitized-host,red)}'],
])('rewrites %s', (css, expected) => expect(sanitize(css)).toEqual({ css: expected, removed: [] }));

test('emptied rules go, and every removal is reported in order', () => {
  const { css, removed } = sanitize('@media print{\n a{fill:var(--a)}}@font-face{font-family:a;src:url(#a)}b{top:0}');
  expect(css).toBe('b{top:0}');
  expect(removed.map(({ reason, line, column }) => `${reason} ${line}:${column}`)).toEqual([
    'empty 1:1',
    'empty 2:2',
    'variable 2:4',
    'empty 2:19',
    'url 2:44',
  ]);
});

test.each(realStylesheets())('keeps most of $name, and a second pass changes nothing', ({ css }) => {
  const count = (text) => findAll(parse(text), (node) => node.type === 'Declaration').length;
  const first = sanitize(css);
  expect(first.removed.length / count(css)).toBeLessThan(0.05);
  expect(sanitize(first.css).css === first.css).toBe(true);
});

describe('sanitizeAst', () => {
  test('works in place, on parts that were left as text too', () => {
    const ast = parse('@media print{a{top:0;background:url(a)}}', {
      parseValue: false,
      parseRulePrelude: false,
      parseAtrulePrelude: false,
    });
    expect(sanitizeAst(ast, { scope: '#a' })).toMatchObject([{ reason: 'url', line: null }]);
    expect(generate(ast)).toBe('@media print{#a a{top:0}}');
  });

  test.each([
    ['Identifier', 'name', 'red;background:url(a)'],
    ['Declaration', 'property', '--a:0;background'],
    ['Declaration', 'important', 'important;background:url(a)'],
    ['ClassSelector', 'name', 'a{background:url(a)}b'],
    ['ClassSelector', 'name', 'a,p'],
    ['Atrule', 'name', 'import"a";@media'],
  ])('judges what a hand-built %s prints', (type, field, text) => {
    const ast = parse('@media print{.a{color:red}}');
    findAll(ast, (node) => node.type === type)[0][field] = text;
    sanitizeAst(ast);
    expect(generate(ast)).toBe('');
  });

  test('takes a whole tree', () => expect(() => sanitizeAst(parse('a', { context: 'value' }))).toThrow(TypeError));
});

describe('limits', () => {
  test('hold at every entry point', () => {
    const deep = 'a{'.repeat(300);
    expect(() => sanitize(deep)).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
    expect(() => sanitizeAst(parse(deep, { maxDepth: 400 }))).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
    expect(() => sanitizeDeclarations('top:0', { maxLength: 4 })).toThrow(
      expect.objectContaining({ limit: 'maxLength' }),
    );
  });

  test('250 deep works', () => {
    const css = `${'a{'.repeat(250)}top:0${'}'.repeat(250)}`;
    expect(sanitize(css).css).toBe(css);
  });
});
