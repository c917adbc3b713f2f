import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { thrown } from '../support/thrown.js';
import { bundleFiles, compact } from './in-memory.js';

const A = 'a{top:0}';
const B = 'b{left:0}';
const others = { 'a.css': A, 'b.css': B };
const check = (entry, expected, files) =>
  expect(compact(bundleFiles({ 'in.css': entry, ...others, ...files }).css)).toBe(compact(expected));

describe('conditions', () => {
  test.each([
    ['', A],
    ['print', `@media print{${A}}`],
    ['layer', `@layer{${A}}`],
    ['LAYER(x.y)', `@layer x.y{${A}}`],
    ['supports(top: 0)', `@supports (top:0){${A}}`],
    ['supports(not (top: 0))', `@supports not (top:0){${A}}`],
    ['scope(.x)', `@scope (.x){${A}}`],
    ['scope((.x) to (.y))', `@scope (.x) to (.y){${A}}`],
    ['layer(x) scope(.x) supports(top: 0) print', `@media print{@supports (top:0){@layer x{@scope (.x){${A}}}}}`],
  ])('%s', (conditions, expected) => check(`@import "a.css" ${conditions};`, expected));

  test('nest, and are shared by neighbours', () =>
    check('@import "c.css" screen;', `@media screen{@layer x{${A}${B}}c{top:0}}`, {
      'c.css': '@import "a.css" layer(x) screen; @import "b.css" layer(x); c{top:0}',
    }));
  test('anonymous layers stay apart', () =>
    check('@import "a.css" layer; @import "a.css" layer;', `@layer{${A}}@layer{${A}}`));
  test('an empty file declares its layer', () => check('@import "e.css" layer(x);', '@layer x;', { 'e.css': '' }));
  test('licences and definitions come out of conditions', () =>
    check('@import "c.css" print;', `/*!c*/@custom-media --m (color);@media print{${A}}`, {
      'c.css': `/*!c*/${A}@custom-media --m (color);`,
    }));
  test('a bad media query spoils only itself', () => {
    const { css, warnings } = bundleFiles(
      { 'in.css': '@import "a.css" screen, print x(y);', ...others },
      { errorRecovery: true },
    );
    expect([compact(css), warnings.length]).toEqual([`@media screen, print x(y){${A}}`, 1]);
  });
});

describe('repeats and loops', () => {
  test('the last copy stays', () => check('@import "a.css"; @import "b.css"; @import "./a.css?v=1#x";', B + A));
  test('the first copy declares its layers', () =>
    check(
      '@import "c.css"; @import "b.css" layer(y); @import "c.css";',
      `@media print{@layer x;}@layer z;@layer y{${B}}@media print{@layer x{${A}}}p{@layer z{top:0}}`,
      { 'c.css': `@media print{@layer x{${A}}}p{@layer z{top:0}}` },
    ));
  test('a loop ends at the file that is open', () =>
    check('@import "c.css"; @import "#x"; i{top:0}', 'c{top:0}i{top:0}', { 'c.css': '@import "in.css"; c{top:0}' }));
  test('a file that ends unclosed swallows nothing', () =>
    check('@import "c.css"; @import "b.css";', `c{--x:("a")}${B}`, { 'c.css': 'c{--x:("a' }));

  test('any graph gives the last copies of a full expansion', () => {
    const graphs = fc.array(fc.array(fc.nat(5), { maxLength: 3 }), { minLength: 6, maxLength: 6 });
    const property = fc.property(graphs, (graph) => {
      const expand = (id, open) =>
        open.includes(id) ? [] : [...graph[id].flatMap((next) => expand(next, [...open, id])), id];
      const order = expand(0, []).filter((id, index, all) => all.lastIndexOf(id) === index);
      const files = graph.map((targets, id) => [
        `f${id}.css`,
        `${targets.map((next) => `@import "f${next}.css";`).join('')}.f${id}{top:0}`,
      ]);
      expect(compact(bundleFiles(Object.fromEntries(files)).css)).toBe(order.map((id) => `.f${id}{top:0}`).join(''));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });
});

describe('imports that a browser ignores', () => {
  test.each([
    [`${B}\n@import "a.css";`, B],
    ['@import "b.css"; @layer x;\n@import "a.css";', `${B}@layer x;`],
    ['@media print{\n@import "a.css";}', '@media print{}'],
    ['\n@import "a.css" layer();', ''],
    ['\n@import a;', ''],
    ['\n@import;', ''],
    ['\n@import "a.css" {}', ''],
    [`${B}\n@namespace "x";`, B],
  ])('%j', (entry, expected) => {
    const files = { 'in.css': entry, ...others };
    expect(thrown(() => bundleFiles(files))).toMatchObject({ fileName: 'in.css', loc: { line: 2 } });
    const { css, warnings } = bundleFiles(files, { errorRecovery: true });
    expect([compact(css), warnings.length]).toEqual([expected, 1]);
  });

  test('rules that a browser ignores do not end the imports', () =>
    check(
      '@charset "utf-8"; @custom-media --m print; @other; @import "a.css";',
      `${A}@custom-media --m print;@other;`,
    ));
});

describe('remote imports', () => {
  const R = '"https://remote.test/r.css"';
  const embedded = (css) => `@import "data:text/css;charset=utf-8,${css}";`;

  test('stay at the head', () =>
    check(`@layer x; @import ${R} print; @import "a.css";`, `@layer x;@import ${R} print;${A}`));
  test('take the conditions of their importers', () =>
    check('@import "c.css" layer(x) print;', `@import ${R} layer(x.y) print;@media print{@layer x{${A}}}`, {
      'c.css': `@import ${R} layer(y);${A}`,
    }));
  test('nest where one rule cannot hold the conditions', () => {
    const { css } = bundleFiles({ 'in.css': '@import "c.css" print;', 'c.css': `@import ${R} (color);` });
    expect(decodeURIComponent(css)).toBe(`@import "data:text/css;charset=utf-8,@import ${R}(color);" print;\n`);
  });
  test('are written once', () =>
    check(`@import ${R}; @import "c.css";`, `@import ${R};`, { 'c.css': `@import ${R};` }));

  test('keep earlier rules before them, unless hoisted', () => {
    const files = { 'in.css': `@import "a.css"; @import ${R}; ${B}`, ...others };
    expect(compact(bundleFiles(files).css)).toBe(compact(`${embedded(A)}@import ${R};${B}`));
    expect(bundleFiles(files).warnings).toMatchObject([{ type: 'RemoteImportOrder', loc: { column: 18 } }]);
    const { css, warnings } = bundleFiles(files, { remoteImports: 'hoisted' });
    expect([compact(css), warnings]).toEqual([compact(`@import ${R};${A}${B}`), []]);
  });
  test('are hoisted, with a warning, past rules that need their own address', () => {
    const { css, warnings } = bundleFiles({
      'in.css': `@import "c.css"; @import ${R};`,
      'c.css': 'c{mask:url(m.svg)}',
    });
    expect(compact(css)).toBe(compact(`@import ${R};c{mask:url(m.svg)}`));
    expect(warnings[0].message).toContain('moved ahead');
  });
  test('embedded rules are compiled like the rest', () => {
    const files = {
      'in.css': `@import "c.css"; @import ${R}; @custom-media --m print;`,
      'c.css': '@media (--m){.c{top:0px}}',
    };
    const { css } = bundleFiles(files, {
      minify: true,
      drafts: { customMedia: true },
      cssModules: { pattern: 'm-[local]' },
    });
    expect(css).toContain(',@media print{.m-c{top:0}}"');
  });
});

describe('namespaces', () => {
  test('a default that all files have stays', () =>
    check('@import "c.css"; @namespace "x"; i{top:0}', '@namespace "x";c{top:0}i{top:0}', {
      'c.css': '@namespace url(x); c{top:0}',
    }));
  test('any other becomes a prefix', () =>
    check(`@import "c.css"; ${A}`, `@namespace ns1 "x";ns1|c,ns1|*.d:not(.e){top:0}@keyframes k{to{top:0}}${A}`, {
      'c.css': '@namespace "x"; c,.d:not(.e){top:0}@keyframes k{to{top:0}}',
    }));
  test('a prefix means what it did in its file', () =>
    check(
      '@import "c.css"; @import "d.css"; @namespace n "x"; n|i{top:0}',
      '@namespace n "x";@namespace n2 "y";[n2|c]{top:0}undeclared-n|d{top:0}n|i{top:0}',
      { 'c.css': '@namespace n "y"; [n|c]{top:0}', 'd.css': 'n|d{top:0}' },
    ));
});

describe('limits', () => {
  const chain = (length, imports, last = A) =>
    Object.fromEntries(
      Array.from({ length: length + 1 }, (_, index) => [
        `${index}.css`,
        index < length ? imports(`"${index + 1}.css"`, index) : last,
      ]),
    );

  test('a long chain overflows no stack', () => {
    expect(compact(bundleFiles(chain(20_000, (next) => `@import ${next} screen;`)).css)).toBe(`@media screen{${A}}`);
  });
  test('plain repeats do not multiply', () => {
    expect(compact(bundleFiles(chain(60, (next) => `@import ${next}; @import ${next};`)).css)).toBe(A);
  });
  test.each([
    ['maxImports', chain(40, (next) => `@import ${next} layer; @import ${next} layer;`)],
    ['maxImports', chain(40, (next) => `@import ${next} layer(a); @import ${next} layer(b);`)],
    ['maxRepeatedLength', chain(12, (next) => `@import ${next} layer; @import ${next} layer;`, A.repeat(1000))],
    [
      'maxRepeatedLength',
      chain(
        200,
        (next) => `@import ${next} layer(a);`,
        Array.from({ length: 500 }, (_, index) => `@import "//r.test/${index}";`).join(''),
      ),
    ],
    ['maxDepth', chain(300, (next) => `@import ${next} layer(a);`)],
    ['maxDepth', chain(1, (next) => `@import ${next};`, 'a{'.repeat(300))],
  ])('%s', (limit, files) => {
    expect(thrown(() => bundleFiles(files))).toMatchObject({
      name: 'LimitError',
      limit,
      fileName: expect.stringMatching(/\.css$/),
    });
  });
  test('a resolver that never runs out is stopped', () => {
    const resolver = { read: () => '@import "x/a.css";' };
    expect(thrown(() => bundleFiles({ 'a.css': '' }, { resolver, maxImports: 50 })).limit).toBe('maxImports');
  });
});
