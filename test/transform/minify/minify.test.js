import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { transform, transformStyleAttribute } from '../../../lib/transform/index.ts';
import { realStylesheets } from '../../../scripts/stylesheets.mjs';
import { cases, minify } from './cases.js';
import { stylesheet } from './random-stylesheet.js';

test.each(cases)('$group: $input', ({ input, output }) => {
  expect(minify(input)).toBe(output);
  // A source map takes the way through the tree and the generator.
  expect(minify(input, { sourceMap: true })).toBe(output);
});

describe('with targets', () => {
  const [recent, old] = [{ chrome: 130 << 16 }, { chrome: 50 << 16 }];
  test.each([
    [recent, 'a{height:100vh;height:100dvh}', 'a{height:100dvh}'],
    [recent, 'a{display:block;display:grid}', 'a{display:grid}'],
    [recent, 'a{color:red;color:var(--a)}', 'a{color:var(--a)}'],
    [recent, 'a{color:red;color:nonsense}'],
    [recent, 'a{display:block;display:run-in}'],
    [recent, 'a{top:0;inset:1px}', 'a{inset:1px}'],
    [recent, 'a{top:0}b:focus-visible{top:0}', 'a,b:focus-visible{top:0}'],
    [recent, '@media (min-width:1px){a{top:0}}', '@media (width>=1px){a{top:0}}'],
    [old, 'a{height:100vh;height:100dvh}'],
    [old, 'a{color:rgba(0,0,0,.5);background-color:transparent}'],
    [old, 'a{--a:rgba(0,0,0,.5)}'],
    [old, 'a{top:0;right:0;bottom:0;left:0}'],
    [old, 'a{overflow-x:auto;overflow-y:hidden}'],
    [old, 'a{overflow:auto;overflow-y:hidden}'],
    [old, '@media (min-width:1px){a{top:0}}'],
  ])('%j: %s', (targets, input, output = input) => {
    expect(minify(input, { targets })).toBe(output);
  });
});

test('a rule with an error is cleaned between rules that were minified as they were parsed', () => {
  const code = 'a{top:0px}..b{top:1px}:is(i,1,b){left:0px;?}@media print{b{top:0px}}/*! c */b{top:0px}';
  for (const sourceMap of [false, true]) {
    expect(minify(code, { errorRecovery: true, sourceMap })).toBe(
      'a,b{top:0}:is(i,b){left:0}@media print{b{top:0}}/*! c */',
    );
  }
});

test('a style attribute', () => {
  const code = 'color: #ff0000; margin: 0px 0px; margin-top: 1px';
  expect(transformStyleAttribute({ code, minify: true }).code).toBe('color:red;margin:1px 0 0');
});

test('merged rules keep their places in the source map', async () => {
  const { SourceMapConsumer } = await import('source-map-js');
  const { code, map } = transform({
    filename: 'in.css',
    code: 'a{top:0}\nb{top:0}\ni{left:1px;top:0}',
    minify: true,
    sourceMap: true,
  });
  const lineOf = (column) => new SourceMapConsumer(JSON.parse(map)).originalPositionFor({ line: 1, column }).line;
  expect([code.indexOf('b'), code.lastIndexOf('top')].map(lineOf)).toEqual([2, 3]);
});

test('long lists and deep nesting do not overflow the stack', () => {
  const names = Array.from({ length: 150_000 }, (_, index) => `.a${index}`);
  expect(minify(names.map((name) => `${name}{top:0}`).join(''))).toBe(`${names.join()}{top:0}`);
  const deep = `${'a{'.repeat(250)}top:0${'}'.repeat(250)}`;
  expect(minify(deep)).toBe(deep);
  expect(minify(`a{top:${'calc('.repeat(250)}1px${')'.repeat(250)}}`)).toBe('a{top:1px}');
});

test('a random stylesheet is the same with a source map, and does not grow when minified again', () => {
  fc.assert(
    fc.property(stylesheet, (css) => {
      const once = minify(css);
      expect(minify(css, { sourceMap: true })).toBe(once);
      expect(minify(once).length).toBeLessThanOrEqual(once.length);
    }),
    { seed: 1, numRuns: 200 },
  );
});

test.each(realStylesheets())('$name shrinks without a warning', ({ css }) => {
  const { code, warnings } = transform({ filename: 'in.css', code: css, minify: true });
  expect(warnings).toEqual([]);
  expect(code.length).toBeLessThan(css.length);
  expect(minify(css, { sourceMap: true }) === code).toBe(true);
});
