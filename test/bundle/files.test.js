import { readFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { SourceMapConsumer } from 'source-map-js';
import { describe, expect, test } from 'vitest';
import { bundle, bundleAsync } from '../../lib/bundle/index.js';
import { transform } from '../../lib/transform/index.js';
import { project } from '../cli/run.js';
import { thrown } from '../support/thrown.js';
import { bundleFiles, compact, readerOf } from './in-memory.js';

describe('finding and reading', () => {
  test('addresses are URLs', () => {
    const { path } = project({
      'a b.css': 'a{top:0}',
      'lib/b.css': 'b{top:0}',
      'c.css': 'c{top:0}',
      'd.css': 'd{top:0}',
    });
    const imports = ['/served.css', '../a%20b.css?v=1', '/lib/b.css', path('c.css'), pathToFileURL(path('d.css')).href];
    const resolver = {
      read: (name) =>
        name === path('css/in.css') ? imports.map((url) => `@import "${url}";`).join('') : readFileSync(name),
    };
    const { code, files, warnings } = bundle({ filename: path('css/in.css'), projectRoot: path(''), resolver });
    expect(compact(code)).toBe(compact('@import "/served.css";a{top:0}b{top:0}c{top:0}d{top:0}'));
    expect(warnings).toMatchObject([{ type: 'UnresolvedImport' }]);
    expect(files).toEqual(['css/in.css', 'a b.css', 'lib/b.css', 'c.css', 'd.css'].map(path));
  });

  test('a missing file is reported at its importer', () => {
    const { path } = project({ 'in.css': '@import "sub/a.css";', 'sub/a.css': '\n  @import "gone.css" layer(x);' });
    expect(thrown(() => bundle({ filename: path('in.css') }))).toMatchObject({
      message: 'Cannot import "gone.css": no such file or directory',
      fileName: path('sub/a.css'),
      loc: { line: 2, column: 3 },
      cause: { code: 'ENOENT' },
    });
    const { code, warnings } = bundle({ filename: path('in.css'), errorRecovery: true });
    expect([compact(code), warnings.length]).toEqual(['@layer x;', 1]);
    expect(thrown(() => bundle({ filename: path('none.css'), errorRecovery: true })).code).toBe('ENOENT');
  });

  test('a syntax error names its own file', () => {
    const error = thrown(() => bundleFiles({ 'in.css': '@import "a.css";', 'a.css': '\n\n..a{}' }));
    expect(error).toMatchObject({ fileName: 'a.css', loc: { line: 3 } });
  });

  test("a file has its own encoding, or else is UTF-8, or else has its importer's", () => {
    const { css } = bundleFiles({
      'in.css': Buffer.from('@charset "windows-1252"; @import "a.css"; @import "b.css"; .é{top:0}', 'latin1'),
      'a.css': Buffer.from('@import "d.css"; .à{top:0}', 'latin1'),
      'd.css': Buffer.from('.ü{top:0}'),
      'b.css': Buffer.from('\ufeff@import "c.css"; .ж{top:0}', 'utf16le'),
      'c.css': Buffer.from('.c{top:0}'),
    });
    expect(compact(css)).toBe(compact('@charset "UTF-8";.ü{top:0}.à{top:0}.c{top:0}.ж{top:0}.é{top:0}'));
  });

  test('the resolver may leave an import, and is not asked about remote ones', () => {
    const asked = [];
    const resolve = (url, from) => (
      asked.push([url, from]),
      url === 'cdn' ? { external: '//cdn.test/x.css' } : `${url}.css`
    );
    const read = readerOf({ 'in.css': '@import "https://r.test/"; @import "cdn"; @import "a";', 'a.css': 'a{top:0}' });
    const { code } = bundle({ filename: 'in.css', resolver: { resolve, read } });
    expect(compact(code)).toBe(compact('@import "https://r.test/";@import "//cdn.test/x.css";a{top:0}'));
    expect(asked).toEqual([
      ['cdn', 'in.css'],
      ['a', 'in.css'],
    ]);
  });

  test('files are read at the same time, once each, and the order of answers does not matter', async () => {
    const files = {
      'in.css': '@import "a.css"; @import "b.css"; @import "./a.css";',
      'a.css': 'a{top:0}',
      'b.css': 'b{top:0}',
    };
    const asked = [];
    let release;
    const later = new Promise((resolve) => (release = resolve));
    async function read(name) {
      asked.push(name);
      if (name === 'a.css') await later;
      if (name === 'b.css') release();
      return files[name];
    }
    const { code } = await bundleAsync({
      filename: './in.css',
      resolver: { read: (name) => read(name.replace('./', '')) },
    });
    expect([compact(code), asked]).toEqual(['b{top:0}a{top:0}', Object.keys(files)]);
  });

  test('the first failure in the source is the one thrown', async () => {
    const read = (name) =>
      name === 'in.css'
        ? '@import "slow"; @import "quick";'
        : new Promise((_, reject) => setTimeout(reject, name === 'slow' ? 20 : 0, new Error(name)));
    await expect(bundleAsync({ filename: 'in.css', resolver: { read } })).rejects.toThrow('Cannot import "slow": slow');
    expect(() => bundle({ filename: 'in.css', resolver: { read } })).toThrow('use bundleAsync');
  });
});

describe('rebasing', () => {
  const rebased = (css, options) =>
    bundleFiles({ 'css/in.css': '@import "parts/a.css";', 'css/parts/a.css': css }, options);

  test.each([
    ['url(a.png)', 'url(parts/a.png)'],
    ['url("./a.png?x=../y#z")', 'url(parts/a.png?x=../y#z)'],
    ['url(../a.png)', 'url(a.png)'],
    ['url(../../../a.png)', 'url(../../a.png)'],
    ['url(../a:b.png)', 'url(./a:b.png)'],
    ['-webkit-image-set("a.png" 1x type("image/png"))', '-webkit-image-set("parts/a.png" 1x type("image/png"))'],
    ['url("a.png" cross-origin(anonymous))', 'url("parts/a.png" cross-origin(anonymous))'],
    ['var(--a,url(a.png))', 'var(--a,url("parts/a.png"))'],
    ...['url(/a)', 'url(#a)', 'url(//a/b)', 'url(data:a)', 'url()', '"a.png"'].map((value) => [value, value]),
  ])('%s', (value, expected) => expect(compact(rebased(`a{mask:${value}}`).css)).toBe(compact(`a{mask:${expected}}`)));

  test('to another file, or not at all', () => {
    expect(rebased('@font-face{src:url(a)}', { rebaseTo: 'dist/out.css' }).css).toContain('url(../css/parts/a)');
    expect(rebased('@font-face{src:url(a)}', { rebaseTo: false }).css).toContain('url(a)');
  });

  test('a custom property follows the files that use it, unless it has a type', () => {
    const run = (entry, part = '') =>
      bundleFiles({ 'in.css': `@import "p/a.css"; ${entry}`, 'p/a.css': `a{--a:url(x)}${part}` });
    expect(run('').css).toContain('url("p/x")');
    expect(run('a{--b:var(--a);mask:var(--b)}').css).toContain('url(x)');
    expect(run('@property --a{syntax:"<url>"}a{mask:var(--a)}').css).toContain('url("p/x")');
    expect(run('a{mask:var(--a)}', 'b{mask:var(--a)}').warnings).toMatchObject([
      { type: 'AmbiguousUrlInCustomProperty', loc: { filename: 'p/a.css', column: 3 } },
    ]);
  });
});

test('one source map leads through the maps of the files', () => {
  const { code, map } = transform({
    filename: '../src/a.scss',
    code: '\n\n\na { top: 0 }',
    sourceMap: true,
    minify: true,
  });
  const files = {
    'in.css': '@import "lib/a.css"; @import "b.css";\ni{right:0}',
    'lib/a.css': `${code}\n/*# sourceMappingURL=a.css.map */`,
    'lib/a.css.map': map,
    'b.css': '\n\nb{left:0}/*# sourceMappingURL=gone.map */',
  };
  const result = bundleFiles(files, { sourceMap: true, minify: true });
  const consumer = new SourceMapConsumer(JSON.parse(result.map));
  const origins = ['a{', 'b{', 'i{'].map((text) =>
    consumer.originalPositionFor({ line: 1, column: result.css.indexOf(text) }),
  );
  expect(origins.map(({ source, line }) => `${source}:${line}`)).toEqual(['src/a.scss:4', 'b.css:3', 'in.css:2']);
});

test('a visitor sees the bundle once, with the names that the author wrote', () => {
  const seen = [];
  const visitor = { StyleSheet: () => void seen.push('sheet'), ClassSelector: ({ name }) => void seen.push(name) };
  bundleFiles({ 'in.css': '@import "a.css"; .i{top:0}', 'a.css': '.a{top:0}' }, { visitor, cssModules: true });
  expect(seen).toEqual(['sheet', 'a', 'i']);
});

test('dependencies are as written, each with its file', () => {
  const files = {
    'in.css': '@import "p/a.css"; @import "//r.test/" print; a{mask:url(x)}',
    'p/a.css': 'a{mask:url(x)}',
  };
  const { css, dependencies } = bundleFiles(files, { analyzeDependencies: true });
  expect(dependencies.map(({ url, loc }) => [url, loc.filePath])).toEqual([
    ['//r.test/', 'in.css'],
    ['x', 'p/a.css'],
    ['x', 'in.css'],
  ]);
  expect(css.match(/url\("\w+"\)/g)).toEqual(dependencies.slice(1).map(({ placeholder }) => `url("${placeholder}")`));
  expect(dependencies[1].placeholder).not.toBe(dependencies[2].placeholder);
});

describe('additional data', () => {
  const files = {
    'in.css': '@layer x; @import "//r.test/"; @import "p/a.css" print; i{top:0}',
    'p/a.css': 'a{top:0}',
    'd.css': 'd{top:0}',
  };
  const check = (additionalData, expected) =>
    expect(compact(bundleFiles(files, { additionalData }).css)).toBe(
      compact(`@layer x;@import "//r.test/";${expected}`),
    );

  test('appears once, before every rule', () => check('s{top:0}', 's{top:0}@media print{a{top:0}}i{top:0}'));
  test('may import', () => check(() => '@import "d.css";', 'd{top:0}@media print{a{top:0}}i{top:0}'));
  test("stays with its file if it is that file's alone", () =>
    check((name) => (name === 'p/a.css' ? 's{top:0}' : undefined), '@media print{s{top:0}a{top:0}}i{top:0}'));
  test('shares custom media', () => {
    const options = { additionalData: '@custom-media --m print;', drafts: { customMedia: true } };
    const { css } = bundleFiles({ 'in.css': '@import "a.css" (--m);', 'a.css': 'a{top:0}' }, options);
    expect(compact(css)).toBe('@media print{a{top:0}}');
  });
});
