import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, renameSync, symlinkSync } from 'node:fs';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { bin, project } from './run.js';

const site = { 'src/site.css': '@import "parts/a.css";\ni { left: 0px }', 'src/parts/a.css': 'a { mask: url(m.svg) }' };

test('one input goes to standard output', () => {
  const { run } = project(site);
  expect(run(['build', '--minify'], { input: 'a { top: 0px }' })).toEqual({
    status: 0,
    stdout: 'a{top:0}',
    stderr: '',
  });
  expect(run(['build', '-m', '--bundle'], { input: '@import "src/parts/a.css";' }).stdout).toBe(
    'a{mask:url(src/parts/m.svg)}',
  );
  expect(run(['build', 'src/site.css', '--sourcemap']).stdout).toContain(
    'sourceMappingURL=data:application/json;base64,',
  );
});

test("a bundle's addresses and map work from the output", () => {
  const { run, read } = project(site);
  expect(run(['build', 'src/site.css', '--bundle', '-m', '--sourcemap', '-o', 'dist/a b.css']).status).toBe(0);
  expect(read('dist/a b.css')).toBe(
    'a{mask:url(../src/parts/m.svg)}i{left:0}\n/*# sourceMappingURL=a%20b.css.map */\n',
  );
  expect(JSON.parse(read('dist/a b.css.map'))).toMatchObject({
    file: 'a b.css',
    sources: ['../src/parts/a.css', '../src/site.css'],
  });
});

test("an input's own map is followed", () => {
  const { run, read } = project(site);
  run(['build', 'src/parts/a.css', '--sourcemap', '-o', 'one/a.css']);
  run(['build', 'one/a.css', '--sourcemap', '-o', 'two/deep/a.css']);
  expect(JSON.parse(read('two/deep/a.css.map')).sources).toEqual(['../../src/parts/a.css']);
});

test('--output-dir keeps the folders, and is not searched for inputs', () => {
  const { run, path } = project(site);
  expect(run(['build', 'src', '-d', 'out']).status).toBe(0);
  expect(readdirSync(path('out'), { recursive: true }).map(String).sort()).toEqual([
    'parts',
    'parts/a.css',
    'site.css',
  ]);
  for (const _ of [1, 2]) expect(run(['build', 'src', '-d', 'src/out']).status).toBe(0);
  expect(existsSync(path('src/out/out'))).toBe(false);
});

test('--targets and --custom-media lower', () => {
  const input = '@custom-media --m print; @media (--m) { a { b { top: 0 } } }';
  expect(project().run(['build', '-m', '--custom-media', '--targets', 'chrome 80'], { input }).stdout).toBe(
    '@media print{a b{top:0}}',
  );
});

test('--css-modules writes the exports, but not over other JSON', () => {
  const { run, read } = project({ 'a.css': '.a { top: 0 }', 'package.json': '{ "name": "x" }' });
  for (const _ of [1, 2]) expect(run(['build', 'a.css', '--css-modules', '-o', 'out.css']).status).toBe(0);
  expect(read('out.css')).toContain(`.${JSON.parse(read('out.json')).a.name} {`);
  expect(run(['build', 'a.css', '--css-modules', '-o', 'package.css']).status).toBe(2);
  expect(read('package.json')).toBe('{ "name": "x" }');
});

test.each([
  [['src/site.css', '-o', './src/../src/site.css']],
  [['src/site.css', '-o', 'link.css']],
  [['src', '-d', 'src']],
  [['src/site.css', '--bundle', '-o', 'src/parts/a.css']],
])('%j replaces an input only with --overwrite', (args) => {
  const { run, read, path } = project(site);
  symlinkSync(path('src/site.css'), path('link.css'));
  const contents = () => Object.keys(site).map((name) => read(name));
  expect(run(['build', '-m', ...args])).toMatchObject({ status: 2, stderr: expect.stringContaining('--overwrite') });
  expect(contents()).toEqual(Object.values(site));
  expect(run(['build', '-m', '--overwrite', ...args]).status).toBe(0);
  expect(contents()).not.toEqual(Object.values(site));
});

test('a failed input keeps its old output and does not stop the others', () => {
  const { run, read } = project({
    'src/bad.css': '\n@import "gone.css";',
    'src/good.css': 'a{top:0}',
    'out/bad.css': 'old',
  });
  const { status, stderr } = run(['build', 'src', '--bundle', '-m', '-d', 'out']);
  expect([status, read('out/bad.css'), read('out/good.css')]).toEqual([1, 'old', 'a{top:0}']);
  expect(stderr).toContain('src/bad.css:2:1 error Cannot import "gone.css"');
  expect(run(['build', 'src/bad.css', '--bundle', '--error-recovery'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('warning'),
  });
});

test('bytes that cannot be decoded are refused, in an import too', () => {
  const { run } = project({ 'a.css': '@import "b.css";', 'b.css': Buffer.from('.é{top:0}', 'latin1') });
  expect(run(['build', 'a.css', '--bundle'])).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('b.css:1:2'),
  });
});

test.each([
  [['src']],
  [['src', '-o', 'a.css']],
  [['src', '-o', 'a.css', '-d', 'out']],
  [['-', '-d', 'out']],
  [['gone.css']],
  [['gone.css', '-d', 'out']],
  [['src/site.css', '--watch']],
  [['src/site.css', '--css-modules-pattern', '[nope]']],
  [['src/site.css', '-o', 'src']],
])('%j ends with status 2', (args) => {
  const { status, stdout, stderr } = project(site).run(['build', ...args]);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toMatch(/^css-grove/);
  expect(stderr).not.toContain('    at ');
});

describe('--watch', () => {
  const until = (check) => vi.waitFor(check, { timeout: 20_000 });

  async function watching(cwd, args) {
    const child = spawn(process.execPath, [bin, 'build', '--watch', '-m', ...args], { cwd });
    onTestFinished(() => child.kill());
    const watcher = { child, log: '' };
    child.stderr.on('data', (chunk) => (watcher.log += chunk));
    await until(() => expect(watcher.log).toContain('Watching'));
    return watcher;
  }

  test('follows imports, and survives a broken save and a missing file', async () => {
    const { cwd, path, read, write } = project(site);
    const watcher = await watching(cwd, ['src/site.css', '--bundle', '-o', 'out.css']);
    const first = read('out.css');
    write('src/parts/a.css', '..a {}');
    await until(() => expect(watcher.log).toContain('Could not build'));
    expect(read('out.css')).toBe(first);

    write('saved.tmp', '@import "../new/b.css";');
    renameSync(path('saved.tmp'), path('src/parts/a.css'));
    await until(() => expect(watcher.log).toContain('Cannot import'));
    write('src/new/b.css', 'b { top: 0 }');
    await until(() => expect(read('out.css')).toBe('b{top:0}i{left:0}'));
    watcher.child.kill('SIGINT');
    expect(await once(watcher.child, 'exit')).toEqual([0, null]);
  });

  test('builds a new file in a folder', async () => {
    const { cwd, read, write } = project(site);
    await watching(cwd, ['src', '-d', 'out']);
    write('src/new.css', 'b { top: 0 }');
    await until(() => expect(read('out/new.css')).toBe('b{top:0}'));
  });
});
