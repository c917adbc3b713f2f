import fc from 'fast-check';
import { expect, test } from 'vitest';
import { transform } from '../../lib/transform/index.js';
import { bundleFiles } from '../bundle/in-memory.js';
import { useChromium } from './chromium.js';

const browser = useChromium();
const SITE = 'http://site.test';
const REMOTE = 'http://remote.test';
const BODY = `<p class="a"><a class="b" href="x"></a></p><svg class="a"><a class="b" href="x"></a></svg>`;

/** Loads `entry` from `files` and gives each element's value for each property. Requests are answered from memory. */
async function computed(files, entry, properties, body = BODY) {
  const { page } = browser;
  await page.unrouteAll();
  await page.route('**/*', (route) => {
    const { origin, pathname } = new URL(route.request().url());
    if (pathname === '/')
      return route.fulfill({
        contentType: 'text/html',
        body: `<!doctype html><link rel="stylesheet" href="${entry}">${body}`,
      });
    const css = files[origin === SITE ? decodeURIComponent(pathname.slice(1)) : origin + pathname];
    return route.fulfill(css === undefined ? { status: 404, body: '' } : { contentType: 'text/css', body: css });
  });
  await page.goto(`${SITE}/`);
  return page.evaluate(
    (names) =>
      [...document.body.querySelectorAll('*')].map((element) =>
        names.map((name) => getComputedStyle(element).getPropertyValue(name)),
      ),
    properties,
  );
}

async function expectSameAsImports(files, properties, options) {
  const [entry] = Object.keys(files);
  const remote = Object.fromEntries(Object.entries(files).filter(([name]) => name.startsWith(REMOTE)));
  const native = await computed(files, entry, properties);
  const { css } = bundleFiles(files, { errorRecovery: true, ...options });
  expect(
    await computed({ ...remote, [entry]: css }, entry, properties),
    `${JSON.stringify(files, null, 1)}\n${css}`,
  ).toEqual(native);
  return native;
}

const PROPERTIES = Array.from({ length: 12 }, (_, index) => `--p${index}`);
const FILES = ['a.css', 'b.css', 'c.css', 'd.css', 'e.css'];
const REMOTES = [`${REMOTE}/r.css`, `${REMOTE}/s.css`];
const rarely = (usual, ...others) => fc.oneof({ weight: 3, arbitrary: fc.constant(usual) }, fc.constantFrom(...others));

const importRule = fc
  .tuple(
    fc.oneof({ weight: 5, arbitrary: fc.constantFrom(...FILES) }, fc.constantFrom(...REMOTES, 'gone.css')),
    rarely('', 'layer', 'layer(x)', 'layer(y)', 'layer(x.y)'),
    rarely('', 'supports(top: 0)', 'supports((top: 0) or (a: b))', 'supports(a: b)'),
    rarely('', 'screen', '(min-width: 1px)', 'print', 'print, screen'),
  )
  .map(([name, ...conditions]) => `@import "${name}" ${conditions.join(' ')};`);
const rule = fc.tuple(
  rarely('@media all', '@layer x', '@layer y', '@layer z', '@layer', '@media print'),
  fc.subarray(PROPERTIES),
  fc.subarray(PROPERTIES, { maxLength: 3 }),
);
const sheet = fc.record({
  opening: rarely('', '@layer y, x;', '@layer z;'),
  imports: fc.array(importRule, { maxLength: 3 }),
  rules: fc.array(rule, { maxLength: 2 }),
});

function textOf(name, { opening, imports, rules }) {
  const body = rules.map(([around, set, important], index) => {
    const declarations = set.map(
      (key) => `${key}:${name.at(-5)}${index}${important.includes(key) ? '!important' : ''}`,
    );
    return `${around}{p{${declarations.join(';')}}}`;
  });
  return [opening, ...(name.startsWith(REMOTE) ? [] : imports), ...body].join('');
}

test('random graphs of imports cascade as they do unbundled', async () => {
  const names = [...FILES, ...REMOTES];
  const samples = fc.sample(fc.tuple(...names.map(() => sheet)), { seed: 1, numRuns: 80 });
  for (const [run, sheets] of samples.entries()) {
    const files = Object.fromEntries(names.map((name, index) => [name, textOf(name, sheets[index])]));
    await expectSameAsImports(files, PROPERTIES, { minify: run % 2 === 1 });
  }
});

test.each([
  'a',
  '.b',
  '*',
  '.a > .b',
  ':is(.b)',
  ':is(.a .b)',
  ':is(a)',
  '*|*:not(.b)',
  '*|*:is(.b)',
  '*|*:has(.b)',
  '*|*:has(> a)',
  '*|*:nth-child(1 of .b)',
  'n|a',
  '[n|href], [href]',
  '*|a { &.b { top: 2px } }',
  '*|a { & { top: 2px } }',
  '*|* { .b { top: 2px } }',
])('%s keeps to the namespaces of its own file', async (selector) => {
  const rules = selector.endsWith('}') ? selector : `${selector} { top: 2px }`;
  const files = {
    'a.css': '@import "b.css"; @namespace n "http://www.w3.org/1999/xhtml"; n|a { left: 1px } a { right: 1px }',
    'b.css': `@namespace "http://www.w3.org/2000/svg"; @namespace n "http://www.w3.org/2000/svg"; ${rules}`,
  };
  expect((await expectSameAsImports(files, ['top', 'left', 'right'])).flat()).toContain('2px');
});

test('addresses lead where they did', async () => {
  const files = {
    'css/site.css': '@import "../a%23b/x.css"; @import "parts/y.css"; a { background-image: var(--here) }',
    'a#b/x.css':
      'p { background-image: url(x.png?v=1#f), image-set("../y.png" 1x); --here: url(h.png); --there: url(t.png) }',
    'css/parts/y.css':
      'svg { background-image: var(--none, url("./a b.png")), url(/r.png) } p { mask-image: var(--there) }',
  };
  expect((await expectSameAsImports(files, ['background-image', 'mask-image']))[0][0]).toContain('/a%23b/x.png');
});

test('a module lays out and animates as its source does', async () => {
  const code = `
    @keyframes ease { from, to { opacity: 0.5 } }
    @counter-style stars { system: cyclic; symbols: "*****" }
    .grid { display: grid; grid-template: "x y" 10px / [first] 30px 50px; container: box / inline-size; --gap: 3px }
    .item { grid-column: y-start / y-end; animation: 9s ease ease; padding-top: var(--gap) }
    .item::before { content: counter(c, stars) }
    @container box (width > 0) { .item { top: 1px } }`;
  const properties = ['width', 'opacity', 'padding-top', 'top'];
  const body = (grid, item) => `<div class="${grid}"><div class="${item}"></div></div>`;
  const { code: scoped, exports } = transform({
    filename: 'a.css',
    code,
    cssModules: { pattern: '[local]_[hash]', dashedIdents: true },
  });
  const before = await computed({ 'a.css': code }, 'a.css', properties, body('grid', 'item'));
  expect(before[1]).toEqual(['50px', '0.5', '3px', '1px']);
  expect(await computed({ 'a.css': scoped }, 'a.css', properties, body(exports.grid.name, exports.item.name))).toEqual(
    before,
  );
});
