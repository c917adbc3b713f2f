import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** The built command. */
export const bin = fileURLToPath(new URL('../../dist/esm/cli.js', import.meta.url));

/** A temporary folder that holds `files` and lasts for the current test, with the built command to run in it. */
export function project(files = {}) {
  const cwd = realpathSync(mkdtempSync(join(tmpdir(), 'css-grove-')));
  onTestFinished(() => rmSync(cwd, { recursive: true, force: true }));
  const path = (name) => join(cwd, name);
  const read = (name, encoding = 'utf8') => readFileSync(path(name), encoding);

  function write(name, content) {
    mkdirSync(dirname(path(name)), { recursive: true });
    writeFileSync(path(name), content);
  }

  function run(args, { input = '', env } = {}) {
    const { status, stdout, stderr } = spawnSync(process.execPath, [bin, ...args], {
      cwd,
      input,
      env: { ...process.env, NO_COLOR: '', FORCE_COLOR: '', ...env },
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    return { status, stdout, stderr };
  }

  for (const [name, content] of Object.entries(files)) write(name, content);
  return { cwd, path, read, write, run };
}
