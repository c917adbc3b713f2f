import { expect, test } from 'vitest';
import { project } from './run.js';

const files = { 'a.css': 'a{top:0!important;\nbackground:url(https://cdn.test/a.png)}' };

test('prints the harmless CSS, and the removals on standard error', () => {
  const { status, stdout, stderr } = project(files).run(['sanitize', 'a.css']);
  expect([status, stdout]).toEqual([0, 'a{top:0!important}\n']);
  expect(stderr).toMatch(/^a\.css:2:1 warning .*\[url\]\n$/);
});

test.each([
  [['--scope', '#u', '--no-important'], '#u a{top:0}'],
  [
    ['--properties', 'left, background', '--allow-url', 'https://cdn.test'],
    'a{background:url(https://cdn.test/a.png)}',
  ],
  [['--allow-url', 'https://cdn.te'], 'a{top:0!important}'],
])('%j', (flags, expected) => expect(project(files).run(['sanitize', 'a.css', ...flags]).stdout).toBe(`${expected}\n`));

test('reads a style attribute from standard input, and reports as JSON', () => {
  const { stdout } = project({}).run(['sanitize', '--declarations', '--json'], { input: 'top:0;a:b' });
  expect(JSON.parse(stdout)).toMatchObject({ css: 'top:0', removed: [{ reason: 'property', column: 7 }] });
});

test('writes a file, and fails on a removal if asked', () => {
  const { run, read } = project(files);
  expect(run(['sanitize', 'a.css', '-o', 'b.css', '--strict', '-q'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: '',
  });
  expect(read('b.css')).toBe('a{top:0!important}\n');
});

test.each([[['gone.css']], [['a.css', '--scope', '>']], [['a.css', '--allow-url', 'a']]])('%j is status 2', (args) => {
  expect(project(files).run(['sanitize', ...args])).toMatchObject({ status: 2, stdout: '' });
});

test('input past a limit gives no output', () => {
  expect(project({}).run(['sanitize'], { input: 'a{'.repeat(300) })).toMatchObject({ status: 1, stdout: '' });
});
