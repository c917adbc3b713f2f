import { once } from 'node:events';
import { symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { pathToFileURL } from 'node:url';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { validateWithImports } from '../../lib/validate/index.js';
import { project } from '../cli/run.js';

const BAD = 'a{top:red}';
const summary = ({ diagnostics }, prefix = '') =>
  diagnostics.map(({ file, rule }) => `${file.replace(prefix, '')} ${rule}`);

function reader(files) {
  return vi.fn((path) => {
    if (!Object.hasOwn(files, path)) throw new Error('no such sheet');
    return files[path];
  });
}

/** A loopback server for the current test. A route is a body or a handler. */
async function serve(routes) {
  const requests = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    const route = typeof routes === 'function' ? routes : routes[request.url];
    if (typeof route === 'function') route(response, request);
    else response.writeHead(route === undefined ? 404 : 200, { 'content-type': 'text/css' }).end(route);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { origin: `http://127.0.0.1:${server.address().port}`, requests };
}

const redirect = (location) => (response) => response.writeHead(302, { location }).end();

describe('files', () => {
  test('each is checked once, under its own name', async () => {
    const read = reader({
      './a.css': `@import "s/b.css";@import url(c%20d.css?v=1#x);${BAD}`,
      's/b.css': `@import "../a.css";@import "./../c d.css";@import "b.css";${BAD}`,
      'c d.css': BAD,
    });
    expect(summary(await validateWithImports('./a.css', { read }))).toEqual([
      './a.css invalid-value',
      's/b.css invalid-value',
      'c d.css invalid-value',
    ]);
    expect(read).toHaveBeenCalledTimes(3);
  });

  test('a missing one is an error at each import of it', async () => {
    const read = reader({ 'a.css': '@import "no.css";\n@import "b.css";', 'b.css': '@import "no.css";' });
    const report = await validateWithImports('a.css', { read });
    expect(summary(report)).toEqual(['a.css unreadable-file', 'b.css unreadable-file']);
    expect(report.diagnostics[0]).toMatchObject({ line: 1, column: 9, message: 'Cannot read "no.css": no such sheet' });
    expect(summary(await validateWithImports('no.css', { read }))).toEqual(['no.css unreadable-file']);
  });

  test('an import that browsers ignore is not followed', async () => {
    const read = reader({ 'a.css': 'a{}@import "b.css";', 'b.css': BAD });
    expect(summary(await validateWithImports('a.css', { read }))).toEqual(['a.css misplaced-at-rule']);
  });

  test("a sheet with no encoding takes its importer's", async () => {
    const read = reader({
      'a.css': Buffer.from('@charset "latin1";@import "b.css";'),
      'b.css': Buffer.from('.\xe9{}', 'latin1'),
    });
    expect(summary(await validateWithImports('a.css', { read }))).toEqual([]);
  });

  test('on disk: links, folders and the root', async () => {
    const { path, cwd } = project({ 'a.css': '@import "loop/a.css";@import "/s/b.css";@import "s";', 's/b.css': BAD });
    symlinkSync('.', path('loop'));
    expect(summary(await validateWithImports(path('a.css')), cwd)).toEqual([
      '/a.css import-not-followed',
      '/a.css unreadable-file',
    ]);
    const report = await validateWithImports(pathToFileURL(path('a.css')), { root: cwd });
    expect(summary(report, cwd)).toEqual(['/a.css unreadable-file', '/s/b.css invalid-value']);
  });
});

describe('the network', () => {
  test('is off unless allowed', async () => {
    const { origin, requests } = await serve({ '/b.css': BAD });
    const read = reader({ 'a.css': `@import "${origin}/b.css";` });
    expect(summary(await validateWithImports('a.css', { read }))).toEqual(['a.css import-not-followed']);
    expect((await validateWithImports(`${origin}/b.css`)).valid).toBe(false);
    expect(requests).toEqual([]);
    expect(summary(await validateWithImports('a.css', { read, allowNetwork: true }))).toEqual([
      `${origin}/b.css invalid-value`,
    ]);
  });

  test("imports start from where redirects end, and the header's charset counts", async () => {
    const { origin } = await serve({
      '/a.css': redirect('/v2/a.css'),
      '/v2/a.css': '@import "b.css";@import "/a.css#x";',
      '/v2/b.css': (response) =>
        response
          .writeHead(200, { 'content-type': 'text/css; charset="latin1"' })
          .end(Buffer.from(`.\xe9{}${BAD}`, 'latin1')),
    });
    expect(summary(await validateWithImports(`${origin}/a.css`, { allowNetwork: true }), origin)).toEqual([
      '/v2/b.css invalid-value',
    ]);
  });

  test('a remote sheet never reaches a local file', async () => {
    const local = project({ 'local.css': BAD }).path('local.css');
    const url = pathToFileURL(local).href;
    const { origin } = await serve({
      '/a.css': `@import "${url}";@import "${local}";@import "r.css";`,
      '/r.css': redirect(url),
    });
    const read = reader({});
    for (const options of [{}, { read }]) {
      const report = await validateWithImports(`${origin}/a.css`, { ...options, allowNetwork: true });
      expect(summary(report, origin)).toEqual([
        '/a.css import-not-followed',
        '/a.css unreadable-file',
        '/a.css unreadable-file',
      ]);
    }
    expect(read).not.toHaveBeenCalled();
  });

  test.each([
    ['status 404', undefined, {}],
    ['longer than 50 ms', (response) => response.writeHead(200).write('a{'), { timeout: 50 }],
    ['larger than 100 bytes', (response) => response.writeHead(200).write(' '.repeat(101)), { maxBytes: 100 }],
    ['more than 5 times', redirect('/a.css'), {}],
  ])('%s', async (message, route, allowNetwork) => {
    const { origin } = await serve({ '/a.css': route });
    const { diagnostics } = await validateWithImports(`${origin}/a.css`, { allowNetwork });
    expect(diagnostics).toMatchObject([{ rule: 'unreadable-file', message: expect.stringContaining(message) }]);
  });

  test('an endless chain ends', async () => {
    const { origin, requests } = await serve((response, { url }) => response.end(`@import "${url}x";`));
    const report = await validateWithImports(`${origin}/x`, { allowNetwork: true, maxImports: 3 });
    expect(summary(report, origin)).toEqual(['/xxxx limit']);
    expect(requests).toHaveLength(4);
  });
});
