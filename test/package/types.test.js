import { spawnSync } from 'node:child_process';
import { copyFileSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { projectRoot, userProject } from '../support/user-project.js';

const fixture = (name) => join(projectRoot, 'fixtures/types', name);
const typings = join(projectRoot, 'node_modules/@types/css-tree');

function expectToCompile(cwd, files) {
  const args = [
    join(projectRoot, 'node_modules/typescript/bin/tsc'),
    '--noEmit',
    '--strict',
    '--module',
    'nodenext',
    ...files,
  ];
  const { status, stdout } = spawnSync(process.execPath, args, { cwd, encoding: 'utf8' });
  expect([stdout, status]).toEqual(['', 0]);
}

test.each([
  ['@types/css-tree', typings],
  ['our types', projectRoot],
])('a program written for css-tree compiles against %s', (_name, target) => {
  const cwd = userProject();
  mkdirSync(join(cwd, 'node_modules/@types'));
  symlinkSync(target, join(cwd, 'node_modules', target === typings ? '@types' : '', 'css-tree'), 'junction');
  const files = target === typings ? ['user.mts'] : ['user.mts', 'user.cts'];
  for (const file of files) copyFileSync(fixture('css-tree-user.ts'), join(cwd, file));
  expectToCompile(cwd, files);
});

test('every name in @types/css-tree is ours too, and a dialect is typed', () => {
  const cwd = userProject();
  const declared = readFileSync(join(typings, 'index.d.ts'), 'utf8').matchAll(
    /^export (?:interface|type|class|function|const) (\w+)/gm,
  );
  const names = [...new Set(Array.from(declared, ([, name]) => name))];
  expect(names.length).toBeGreaterThan(100);
  writeFileSync(join(cwd, 'names.mts'), `export type { ${names.join(', ')} } from 'css-grove';`);
  copyFileSync(fixture('dialect.ts'), join(cwd, 'dialect.mts'));
  expectToCompile(cwd, ['names.mts', 'dialect.mts']);
});
