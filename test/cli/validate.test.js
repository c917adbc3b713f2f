import { chmodSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { project } from './run.js';

const BAD = 'a{top:red}';
const filesIn = ({ stdout }) => JSON.parse(stdout).diagnostics.map(({ file }) => file);

test('text output', () => {
  expect(project({ 'a.css': 'a {\r\n  colr: red;\r\n}' }).run(['validate', 'a.css'])).toEqual({
    status: 1,
    stderr: '',
    stdout: `a.css:2:3 error Unknown property "colr". Did you mean "color"? [unknown-property]
   2 |   colr: red;
     |   ^^^^

1 error and 0 warnings in 1 file
`,
  });
});

test('GitHub annotations', () => {
  const { stdout } = project({ 'a,b.css': 'a{top:"5%\x1b"}' }).run(['validate', '-f', 'github', 'a,b.css']);
  expect(stdout.split('\n')[0]).toBe(
    `::error file=a%2Cb.css,line=1,endLine=1,col=7,endColumn=12,title=invalid-value::Invalid value for "top": unexpected '"5%25\\u001b"'`,
  );
});

test.each([
  [[], { FORCE_COLOR: '1' }, true],
  [[], { FORCE_COLOR: '1', NO_COLOR: '1' }, false],
  [['--color'], { NO_COLOR: '1' }, true],
  [['--no-color'], { FORCE_COLOR: '1' }, false],
])('colour with %j and %j is %s', (args, env, expected) => {
  expect(
    project()
      .run(['validate', ...args], { input: BAD, env })
      .stdout.includes('\x1b['),
  ).toBe(expected);
});

test.each([
  [[], 0],
  [['--max-warnings', '1'], 0],
  [['--max-warnings', '0', '--quiet'], 1],
  [['--max-warnings', '0', '--rule', 'hack=off'], 0],
  [['--rule', 'hack=error'], 1],
  [['--profile', 'css1'], 1],
])('the status of a warning with %j is %i', (args, status) => {
  expect(project().run(['validate', ...args], { input: 'a{*zoom:1;top:0}' }).status).toBe(status);
});

test('folders and globs', () => {
  const names = ['s/[id] (1)/A.CSS', 's/a.css', 's/node_modules/b.css', 's/c.scss', 't/d.css'];
  const { run, path } = project(Object.fromEntries(names.map((name) => [name, BAD])));
  const check = (...args) => filesIn(run(['validate', '-f', 'json', ...args]));
  expect(check('s', './s/a.css')).toEqual([names[0], names[1]]);
  expect(check('s/[id] (1)')).toEqual([names[0]]);
  expect(check('**/*.{css,scss}')).toEqual([names[1], names[3], names[4]]);
  expect(check(path('t/*.css'), 's/node_modules/*.css')).toEqual([names[4], names[2]]);
  expect(check('.', '--ignore', 's')).toEqual([names[4]]);
});

test('what cannot be read does not stop the rest', () => {
  const { status, stdout, stderr } = project({ 'a.css': BAD }).run([
    'validate',
    '-f',
    'json',
    'no.css',
    '*.less',
    'a.css',
  ]);
  expect(status).toBe(2);
  expect(JSON.parse(stdout).diagnostics.map(({ rule, file }) => `${file} ${rule}`)).toEqual([
    'a.css invalid-value',
    'no.css unreadable-file',
    '*.less unreadable-file',
  ]);
  expect(stderr).toBe('css-grove: Cannot read no.css: no such file or directory\ncss-grove: No file matches *.less\n');
});

test('a file that is both named and imported is checked once', () => {
  const { run } = project({ 'a.css': '@import "b.css";', 'b.css': BAD });
  expect(filesIn(run(['validate', '-f', 'json', '--follow-imports', '.']))).toEqual(['b.css']);
  const piped = run(['validate', '-f', 'json', '--follow-imports', '--stdin-filename', 's/c.css'], {
    input: `@import "../b.css";${BAD}`,
  });
  expect(filesIn(piped)).toEqual(['s/c.css', 'b.css']);
});

test('a link to a parent folder does not repeat or rename files', () => {
  const { run, path } = project({ 's/z.css': BAD, 's/t/z.css': BAD });
  symlinkSync('..', path('s/t/loop'));
  expect(filesIn(run(['validate', '-f', 'json', 's'])).toSorted((a, b) => a.length - b.length)).toEqual([
    's/z.css',
    's/t/z.css',
  ]);
  expect(filesIn(run(['validate', '-f', 'json', 's', '--ignore', 's/t']))).toEqual(['s/z.css']);
});

test.skipIf(process.getuid?.() === 0 || process.platform === 'win32')(
  'a folder that may not be read is reported',
  () => {
    const { run, path } = project({ 's/a.css': '', 's/t/b.css': BAD });
    chmodSync(path('s/t'), 0);
    const { status, stderr } = run(['validate', 's']);
    chmodSync(path('s/t'), 0o755);
    expect([status, stderr]).toEqual([2, 'css-grove: Cannot read s/t: permission denied\n']);
  },
);
