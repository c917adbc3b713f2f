import { execFileSync } from 'node:child_process';
import { cpSync, mkdirSync, symlinkSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect, test } from 'vitest';
import manifest from '../../package.json';
import { thrown } from '../support/thrown.js';
import { project } from './run.js';

const files = { 'a.css': 'a{inset:0}' };

test('--targets takes a query', () => {
  const { run } = project(files);
  expect(run(['build', 'a.css', '--targets', 'chrome 80']).stdout).toContain('top: 0');
  expect(run(['validate', 'a.css', '-t', 'chrome 80']).stdout).toContain('not supported by Chrome 80 [targets]');
});

test("--browserslist reads the project's configuration", () => {
  const { run } = project({ ...files, '.browserslistrc': 'safari 13' });
  expect(run(['validate', 'a.css', '--browserslist']).stdout).toContain('not supported by Safari 13');
});

test.each([
  [['--targets', 'nonsense 5'], 'Unknown browser nonsense'],
  [['--targets', 'op_mini all'], 'no browser that has support data'],
  [['--targets', 'chrome 80', '--browserslist'], 'not both'],
])('%j is wrong usage', (options, message) => {
  const { status, stderr } = project(files).run(['build', 'a.css', ...options]);
  expect(status).toBe(2);
  expect(stderr).toContain(message);
});

test('without the browserslist package, the message says to install it', () => {
  const { path, cwd } = project({ ...files, 'package.json': '{"type":"module"}' });
  const own = (name) => fileURLToPath(new URL(`../../${name}`, import.meta.url));
  cpSync(own('dist/esm'), path('esm'), { recursive: true });
  for (const name of Object.keys(manifest.dependencies)) {
    mkdirSync(path(`node_modules/${name}/..`), { recursive: true });
    symlinkSync(own(`node_modules/${name}`), path(`node_modules/${name}`), 'junction');
  }
  const args = [path('esm/cli.js'), 'build', 'a.css', '--browserslist'];
  const error = thrown(() => execFileSync(process.execPath, args, { cwd, env: {}, encoding: 'utf8', stdio: 'pipe' }));
  expect(error.status).toBe(2);
  expect(error.stderr).toContain('npm install --save-dev browserslist');
});
