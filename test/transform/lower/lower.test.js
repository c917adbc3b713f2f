import { describe, expect, test } from 'vitest';
import { findAll, generate, parse } from '../../../lib/index.js';
import { Features, transform, transformStyleAttribute } from '../../../lib/transform/index.js';
import { realStylesheets } from '../../../scripts/stylesheets.mjs';
import { thrown } from '../../support/thrown.js';
import { compile } from '../compile.js';
import { cases, forBrowsers } from './fixtures.js';

test.each(cases)('$name', ({ css, options, output, warnings = [] }) => {
  const result = transform({ code: css, ...options });
  expect(generate(parse(result.code))).toBe(output);
  expect(result.warnings.map(({ message }) => message)).toEqual(warnings);
});

test('a warning says where', () => {
  const { warnings } = transform({ filename: 'a.css', code: 'a {\n  margin-inline-end: 0 }', ...forBrowsers('ie 11') });
  expect(warnings).toMatchObject([{ type: 'CannotLower', loc: { filename: 'a.css', line: 2, column: 3 } }]);
});

test('a style attribute gets no rules', () => {
  const code = 'inset:0;color:lab(50% 0 0);--c:lab(50% 0 0)';
  const result = transformStyleAttribute({ code, ...forBrowsers('chrome 80') });
  const properties = findAll(parse(result.code, { context: 'declarationList' }), (node) => node.type === 'Declaration');
  expect(properties.map(({ property }) => property).join()).toBe('top,right,bottom,left,color,color,--c');
  expect(result.warnings).toHaveLength(1);
});

test.each([
  ['safari 13', 'a{color:oklch(60% .1 200)}', /color:#0d9298;color:oklch/],
  ['safari 13', 'a:focus-visible,b{top:0}', /^[^,]*$/],
  ['safari 13', 'a{user-select:none}', /-webkit-user-select:none;user-select:none/],
  ['safari 13', 'a{inset:0}', /top:0/],
  ['ie 11', 'a{color:#ff000080}', /rgba\(255,0,0,/],
  ['chrome 100', 'a{color-scheme:dark}', /--css-grove-dark: [;}]/],
  ['chrome 80', '@media (width>1px){a{top:0}}', /not all and \(max-width:1px\)/],
])('minifying keeps the lowering for %s: %s', (browser, code, pattern) => {
  expect(transform({ code, minify: true, ...forBrowsers(browser) }).code).toMatch(pattern);
});

describe('what multiplies', () => {
  const repeat = (count, make) => Array.from({ length: count }, (_, index) => make(index));
  const customMedia = { drafts: { customMedia: true } };

  test.each([
    ['nested lists', `${'a,b{'.repeat(60)}top:0${'}'.repeat(60)}`, forBrowsers('chrome 100')],
    ['nested lists, with no :is()', `${'.a,.b{'.repeat(16)}top:0${'}'.repeat(16)}`, forBrowsers('chrome 80')],
    ['& twice over', `a{${'& &{'.repeat(60)}top:0${'}'.repeat(61)}`, { include: Features.Nesting }],
    ['a long parent', `.${'a'.repeat(50_000)}{${'b{top:0}'.repeat(5000)}}`, forBrowsers('chrome 100')],
    [':is() after :is()', `${':is(.a,.b)'.repeat(40)}{top:0}`, forBrowsers('chrome 80')],
    [
      'a list of intervals',
      `@media ${repeat(40, (n) => `(${n}px<width<99px)`).join()}{a{top:0}}`,
      forBrowsers('chrome 80'),
    ],
    [
      'custom media',
      `@custom-media --0 print;${repeat(60, (n) => `@custom-media --${n + 1} (--${n}),(--${n});`).join('')}@media (--60){}`,
      customMedia,
    ],
  ])('%s ends in a LimitError', (_name, code, options) => {
    const error = thrown(() => transform({ code, errorRecovery: true, ...options }));
    expect(error).toMatchObject({ name: 'LimitError', limit: 'maxExpansion', line: 1 });
  });

  test('maxExpansion sets the limit', () => {
    const lower = (maxExpansion) => compile('.parent{a{top:0}}', { include: Features.Nesting, maxExpansion });
    expect(thrown(() => lower(5)).limit).toBe('maxExpansion');
    expect(lower(50)).toBe('.parent a{top:0}');
  });

  test('a long chain of custom media is refused, not a stack overflow', () => {
    const code = `${repeat(20_000, (n) => `@custom-media --${n} (--${n + 1});`).join('')}@media (--0){}`;
    expect(thrown(() => transform({ code, ...customMedia })).name).toBe('LimitError');
  });

  test('nesting 250 deep is lowered', () => {
    const css = `${'a{'.repeat(250)}top:0${'}'.repeat(250)}`;
    expect(compile(css, forBrowsers('chrome 80'))).toBe(`${'a '.repeat(249)}a{top:0}`);
  });
});

test.each(realStylesheets())('$name loses its nesting', ({ css }) => {
  const { code } = transform({ code: css, errorRecovery: true, ...forBrowsers('chrome 80', 'safari 13') });
  const isNested = (node) => node.type === 'Rule' && node.block.children.some((child) => child.type !== 'Declaration');
  expect(findAll(parse(code), (node) => isNested(node) || node.type === 'NestingSelector')).toEqual([]);
});
