import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { FRAGMENT_PROPERTIES } from '../../data/sanitizer.js';
import { sanitize } from '../../lib/sanitize/index.js';
import { damaged, harmful, respelled } from '../sanitize/respell.js';
import { useChromium } from './chromium.js';

const HOST_CSS = `
  :root { --host-text: "/host"; --host-image: url(/host); --host-order: 2 }
  b { background: image-set(var(--picture) 1x) }
  @function --host-function() { result: url(/host) }
  @function --host-order() { result: 3 }
  @keyframes host { from, to { order: 4 } }
  #animated { animation: host 1s paused } #variable { order: var(--host-order) } #function { order: --host-order() }
  #font { position: absolute; font-family: Host, serif }`;
const BODY = `<div id=host><p>host</p><div id=user><p>user <b>text</b></p></div><p>host</p>
  <p id=animated></p><p id=variable></p><p id=function></p><p id=font>host</p></div>`;

const chromium = useChromium();
let shown = '';
let requests = [];

beforeAll(() =>
  chromium.page.route('**/*', (route) => {
    const request = route.request();
    if (request.isNavigationRequest()) return route.fulfill({ contentType: 'text/html;charset=utf-8', body: shown });
    if (!request.url().endsWith('/favicon.ico')) requests.push(new URL(request.url()).pathname);
    return route.abort();
  }),
);

/** Shows the host page with each text in a style element, and tells what the page requested and what it became. */
async function show(...sheets) {
  const { page } = chromium;
  shown = `<!doctype html>${[HOST_CSS, ...sheets].map((css) => `<style>${css}</style>`).join('')}${BODY}`;
  requests = [];
  await page.goto('http://site.test/');
  const seen = await page.evaluate(async () => {
    await new Promise((done) => requestAnimationFrame(() => requestAnimationFrame(done)));
    // Requests reach the test in order, so all earlier ones have arrived once this has failed.
    await fetch('/favicon.ico').catch(() => {});
    const outside = [...document.querySelectorAll(':not(style, #user, #user *)')];
    return {
      markup: document.querySelectorAll(':not(style)').length,
      scope: [
        ...outside.map((element) => getComputedStyle(element).order),
        document.querySelector('#font').offsetWidth,
      ],
    };
  });
  return { requests, ...seen };
}

describe.each([
  ['requests', {}],
  ['markup', {}],
  ['scope', { scope: '#user' }],
])('%s', (harm, options) => {
  let clean;
  beforeAll(async () => {
    clean = (await show())[harm];
  });

  test.each(harmful[harm])('%s', async (css) => {
    expect((await show(css))[harm], 'the input has to do its harm').not.toEqual(clean);
    expect((await show(sanitize(css, options).css))[harm]).toEqual(clean);
  });

  test.each([respelled, damaged])('generated input %#', async (inputs) => {
    // A damaged address can become a path on the host's own site, which the host's `image-set()` is free to fetch.
    const sources = harmful[harm].filter((css) => !css.includes('--picture'));
    const sheets = fc.sample(inputs(sources), { seed: 8, numRuns: 200 });
    for (let start = 0; start < sheets.length; start += 10) {
      const results = sheets.slice(start, start + 10).map((css) => sanitize(css, options).css);
      expect((await show(...results))[harm], results.join('\n')).toEqual(clean);
    }
  });
});

test.each([
  ...FRAGMENT_PROPERTIES.split(' ').map((name) => `p{${name}:url(#a);-webkit-${name}:url("#a")}`),
  "p{background:url(\"data:image/png,<svg xmlns='http://www.w3.org/2000/svg'><image href='http://site.test/a'/></svg>\")}",
  '@property --a{syntax:"<image>|none";inherits:true;initial-value:none}p{--a:var(--host-image)}',
  '@supports (fill:url(#a)){p{all:var(--host-image,initial)}}',
])('what may stay requests nothing: %s', async (css) => {
  expect((await show(sanitize(css).css)).requests).toEqual([]);
});

test.each([
  [':root{--a:rgb(1, 2, 3)}p{background:var(--a)}', 'background-color'],
  ['@property --a{syntax:"<color>";inherits:false;initial-value:red}p{--b:var(--a);fill:var(--b)}', 'fill'],
  ['@keyframes a{from,to{order:5}}p{--a:a 1s paused;animation:var(--a)}', 'order'],
  ['@layer a,b;@layer b{p{order:2}}@layer a{p{order:1}}', 'order'],
  ['@function --f(--a){result:calc(var(--a)*2)}p{order:--f(3)}', 'order'],
  ['body{p{:has(&) &{order:1}}}', 'order'],
  ['p{font-family:"a<b"}', 'font-family'],
])('harmless CSS still applies inside the scope: %s', async (css, property) => {
  const valueWith = async (sheet) => {
    await show(sheet);
    return chromium.page.evaluate(
      (name) => getComputedStyle(document.querySelector('#user p')).getPropertyValue(name),
      property,
    );
  };
  const expected = await valueWith(css);
  expect(expected).not.toBe(await valueWith(''));
  expect(await valueWith(sanitize(css, { scope: '#user' }).css)).toBe(expected);
});
