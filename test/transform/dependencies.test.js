import { describe, expect, test } from 'vitest';
import { transform, transformStyleAttribute } from '../../lib/transform/index.js';
import { compact } from '../bundle/in-memory.js';
import { thrown } from '../support/thrown.js';

describe('analyzeDependencies', () => {
  const run = (code, analyzeDependencies = true) =>
    transform({ filename: 'in.css', code, analyzeDependencies, minify: true });

  test('imports are listed and removed, or kept with a placeholder', () => {
    const code = '@import "a.css" layer(x) supports(display: grid) print;';
    const { code: removed, dependencies } = run(code);
    const loc = { filePath: 'in.css', start: { line: 1, column: 9 }, end: { line: 1, column: 15 } };
    expect(removed).toBe('');
    expect(dependencies).toEqual([
      {
        type: 'import',
        url: 'a.css',
        media: 'print',
        supports: '(display: grid)',
        loc,
        placeholder: expect.any(String),
      },
    ]);
    expect(run(code, { preserveImports: true }).code).toContain(`"${dependencies[0].placeholder}"`);
  });

  test('every address gets a placeholder in quotes', () => {
    const { code, dependencies } = run(
      '@namespace url(no);@font-face{src:url(a)}@supports (mask:url(no)){p{mask:url("b"),image-set("c" 1x);content:"no";\n--x: url(d)}}',
    );
    expect(dependencies.map(({ url }) => url)).toEqual(['a', 'b', 'c', 'd']);
    for (const { placeholder } of dependencies) expect(code).toContain(`"${placeholder}"`);
    expect(dependencies[3].loc).toMatchObject({ start: { line: 2, column: 10 }, end: { line: 2, column: 10 } });
  });

  test('a misplaced import is an error', () =>
    expect(thrown(() => run('p{}@import "a";')).data.type).toBe('UnexpectedImportRule'));

  test('in a style attribute', () => {
    const { code, dependencies } = transformStyleAttribute({
      code: 'mask:url(a)',
      analyzeDependencies: true,
      minify: true,
    });
    expect(code).toBe(`mask:url("${dependencies[0].placeholder}")`);
  });
});

describe('additionalData', () => {
  const run = (code, additionalData, options) => transform({ filename: 'in.css', code, additionalData, ...options });

  test.each([
    ['@charset "utf-8";@layer a;@import "a";@layer b;p{}', 'd{}', '@layer a;@import "a";@layer b;d{}p{}'],
    ['@namespace "n";p{}', 'd{}', '@namespace "n";d{}p{}'],
    ['@import "a";@layer b;p{}', '@layer d;@import "d";d{}', '@layer d;@import "a";@import "d";@layer b;d{}p{}'],
    ['p{}', (name) => `[file="${name}"]{}`, '[file="in.css"]{}p{}'],
  ])('%s with %s', (code, data, expected) => expect(compact(run(code, data).code)).toBe(compact(expected)));

  test('shifts no position, and has its own', () => {
    expect(thrown(() => run('..p{}', '\n\nd{}'))).toMatchObject({ fileName: 'in.css', loc: { line: 1 } });
    expect(thrown(() => run('p{}', '\n\n..d{}'))).toMatchObject({ fileName: '<additionalData>', loc: { line: 3 } });
  });

  test('shares values and names with a module', () => {
    const cssModules = { pattern: 'm-[local]', dashedIdents: true };
    const { code, exports } = run('.a{color:ink;top:var(--gap)}', '@value ink: red; :root{--gap:0}', { cssModules });
    expect([compact(code), Object.keys(exports)]).toEqual([':root{--gap:0}.m-a{color:red;top:var(--gap)}', ['a']]);
  });
});
