// Each js block of the docs runs as a program of its own, in an empty project that has the built package.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { projectRoot, userProject } from './support/user-project.js';

const pages = [
  'README.md',
  ...readdirSync(join(projectRoot, 'docs'))
    .filter((file) => file.endsWith('.md'))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(join(projectRoot, page), 'utf8');

/** `expression; // => literal` becomes an assertion. The comment may also stand on the next line. */
const withAssertions = (code) =>
  `import { deepStrictEqual as assertSame } from 'node:assert';\n${code.replace(/^( *)(\S.*);\s+\/\/ => (.+)$/gm, '$1assertSame($2, $3);')}`;

describe.each(pages)('%s', (page) => {
  const examples = Array.from(read(page).matchAll(/^```js\n([^]*?)^```$/gm), ([, code]) => code);

  test.each(examples.map((code, index) => [index + 1, code]))('example %i', (_number, code) => {
    const cwd = userProject();
    const program = withAssertions(code);
    expect(program).not.toContain('// =>');
    writeFileSync(join(cwd, 'example.mjs'), program);
    const { status, stderr } = spawnSync(process.execPath, ['example.mjs'], { cwd, encoding: 'utf8' });
    expect(status, stderr).toBe(0);
  });

  test('links lead to files', () => {
    const prose = read(page).replace(/```[^]*?```|`.*?`/g, '');
    const targets = Array.from(prose.matchAll(/\]\((?!https?:|#)([^)#]+)/g), ([, target]) => target);
    expect(targets.filter((target) => !existsSync(join(projectRoot, dirname(page), target)))).toEqual([]);
  });
});

test('the README lists every page', () => {
  expect(pages.slice(1).filter((page) => !read('README.md').includes(`(${page})`))).toEqual([]);
});

test("the README shows the command's real output", () => {
  const [, file, output] = /css-grove validate (\S+)[^]*?```text\n([^]*?)```/.exec(read('README.md'));
  const options = {
    cwd: projectRoot,
    encoding: 'utf8',
    env: { ...process.env, FORCE_COLOR: undefined, NO_COLOR: '1' },
  };
  expect(spawnSync(process.execPath, ['dist/esm/cli.js', 'validate', file], options).stdout.trim()).toBe(output.trim());
});
