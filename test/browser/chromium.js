import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll } from 'vitest';

function findChromium() {
  const found =
    process.env.CHROMIUM ??
    process.env.PATH.split(delimiter)
      .map((folder) => join(folder, 'chromium'))
      .find((path) => existsSync(path));
  if (!found) throw new Error('Browser tests need `chromium` on PATH, or its path in CHROMIUM');
  return found;
}

/** Opens one blank page for the calling test file, as `.page`. No request leaves the browser. */
export function useChromium() {
  const current = {};
  beforeAll(async () => {
    current.browser = await chromium.launch({
      executablePath: findChromium(),
      args: [
        '--disable-background-networking',
        '--disable-component-update',
        '--disable-sync',
        '--no-first-run',
        '--host-resolver-rules=MAP * ~NOTFOUND',
      ],
    });
    const context = await current.browser.newContext();
    await context.route('**/*', (route) => route.abort());
    current.page = await context.newPage();
    await current.page.setContent('<!doctype html>');
  });
  afterAll(() => current.browser?.close());
  return current;
}
