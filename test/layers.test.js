// The bands of docs/architecture.md. The linter forbids cycles between files.
import { readFileSync, readdirSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

const bands = [
  ['tokenizer', 'ast', 'parser', 'walker', 'generator', 'component-values'],
  ['definition-syntax', 'lexer', 'selectors', 'color', 'inline', 'edit', 'syntax'],
  ['validate', 'sanitize', 'transform', 'bundle'],
  ['cli', 'index.ts'],
];
const bandOf = (path) => bands.findIndex((folders) => folders.includes(path.split('/')[0]));
const lib = new URL('../lib/', import.meta.url);
const files = readdirSync(lib, { recursive: true })
  .filter((file) => file.endsWith('.ts'))
  .map((file) => file.replaceAll('\\', '/'));
const imports = files.flatMap((file) => {
  const source = readFileSync(new URL(file, lib), 'utf8');
  return Array.from(source.matchAll(/(?:^(?:import|export|\})[^'\n]* from |import\()'([^']+)'/gm), ([, target]) => ({
    file,
    target,
  }));
});

test('every file is in a band', () => {
  expect(files.filter((file) => bandOf(file) === -1)).toEqual([]);
});

test('no import points to a later band', () => {
  const inner = imports.filter(({ target }) => target.startsWith('.'));
  expect(inner.length).toBeGreaterThan(files.length);
  expect(inner.filter(({ file, target }) => bandOf(posix.join(posix.dirname(file), target)) > bandOf(file))).toEqual(
    [],
  );
});

test("only the command and the default file reader name Node's modules", () => {
  expect(imports.filter(({ file, target }) => target.startsWith('node:') && !/^cli\/|node-files/.test(file))).toEqual(
    [],
  );
});
