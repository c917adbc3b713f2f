import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './run.js';

const formatted = 'a {\n  top: 0;\n}\n';

test('prints a file or standard input', () => {
  const { run } = project({ 'a.css': 'a{top:0}' });
  expect(run(['format', 'a.css'])).toMatchObject({ status: 0, stdout: formatted });
  expect(run(['format', '--tabs'], { input: 'a{top:0}' }).stdout).toBe('a {\n\ttop: 0;\n}\n');
});

test('--check lists, and --write rewrites, the files that differ', () => {
  const { run, read } = project({ 'a.css': 'a{top:0}', 'b.css': formatted });
  expect(run(['format', '.', '--check'])).toMatchObject({ status: 1, stdout: 'a.css\n' });
  expect(read('a.css')).toBe('a{top:0}');
  expect(run(['format', '.', '--write'])).toMatchObject({ status: 0, stdout: 'a.css\n' });
  expect(read('a.css')).toBe(formatted);
  expect(run(['format', '.', '--check']).status).toBe(0);
});

test('a broken or missing file is reported, and the rest are formatted', () => {
  const { run, read } = project({ 'a.css': 'a{color red}', 'b.css': 'a{top:0}' });
  const { status, stderr } = run(['format', 'a.css', 'b.css', '--write']);
  expect([status, read('a.css'), read('b.css')]).toEqual([1, 'a{color red}', formatted]);
  expect(stderr).toMatch(/a\.css:1:9.*Colon is expected/);
  expect(run(['format', 'none.css', 'b.css', '--write']).status).toBe(2);
});

test.each([
  ['latin1', '@charset "windows-1252";\n\n'],
  ['utf16le', '\ufeff'],
  ['utf8', '\ufeff'],
])('keeps the encoding %s', (encoding, head) => {
  const { run, path } = project({ 'a.css': Buffer.from(`${head}é{top:0}`, encoding) });
  expect(run(['format', 'a.css', '--write']).status).toBe(0);
  expect(readFileSync(path('a.css'), encoding)).toBe(head + formatted.replace('a', 'é'));
});

test.each([[['a.css', '--write', '--check']], [['a.css', 'b.css']], [['-', '--write']]])(
  '%j is wrong usage',
  (args) => {
    expect(project({ 'a.css': '', 'b.css': '' }).run(['format', ...args], { input: '' }).status).toBe(2);
  },
);
