import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { bundleForBrowser, bundleSizes } from '../../scripts/bundle-sizes.mjs';
import { projectRoot, userProject } from '../support/user-project.js';

const { exports } = JSON.parse(readFileSync(join(projectRoot, 'package.json'), 'utf8'));
const subpaths = Object.keys(exports)
  .filter((path) => path !== './package.json')
  .map((path) => `css-grove${path.slice(1)}`);
/** Whatever is listed there is released: a name may be added, and never removed. */
const released = JSON.parse(readFileSync(join(projectRoot, 'fixtures/exports.json'), 'utf8'));

test('each subpath has its released exports and no others, by import and by require', () => {
  const script = `
    Promise.all(${JSON.stringify(subpaths)}.map(async (name) => {
      const names = Object.keys(await import(name));
      const missing = names.filter((key) => key !== 'default' && !(key in require(name)));
      return [name, [...names, ...missing.map((key) => 'require lacks ' + key)].join(' ')];
    })).then((entries) => console.log(JSON.stringify(Object.fromEntries(entries))));`;
  const printed = execFileSync(process.execPath, ['--no-experimental-require-module', '-e', script], {
    cwd: userProject(),
  });
  expect(JSON.parse(printed)).toEqual(released);
});

describe('in a browser bundle', () => {
  test.each(subpaths)('%s needs no Node module and no eval', (name) => {
    expect(bundleForBrowser(`export * from '${name}'`)).not.toMatch(/[^.\w]eval\(|new Function\(|require\(/);
  });

  test.each(bundleSizes())('$names is within $budget kB', ({ kB, budget }) => expect(kB).toBeLessThanOrEqual(budget));
});
