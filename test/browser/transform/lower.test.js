import fc from 'fast-check';
import { afterEach, expect, test } from 'vitest';
import { Features, transform } from '../../../lib/transform/index.js';
import { joined } from '../../support/arbitraries.js';
import { cases, forBrowsers } from '../../transform/lower/fixtures.js';
import { useChromium } from '../chromium.js';
import { renderingDifferences } from '../rendering.js';

const chromium = useChromium();
afterEach(() => chromium.page.emulateMedia({ colorScheme: 'light' }));

const html = `<div class="x"><div class="a" id="i">x<p class="b">y<b class="c">z</b></p><p class="b d" dir="rtl">w
  <b class="c" dir="ltr">v</b></p></div></div><div dir="rtl"><p class="a">u</p><div dir="ltr"><p>t</p></div></div>`;

/** A computed sRGB colour keeps the notation that it was written in, and Chromium mixes in single precision. */
function normalize(value) {
  const byte = (channel) => Math.round(channel * 255);
  return value
    .replace(/(?<=oklab\().*(?=\))/, (all) => all.replace(/(\.\d{3})\d+/g, '$1'))
    .replace(/color\(srgb (\S+) (\S+) ([^ )]+)\)/g, (_, ...rgb) => `rgb(${rgb.slice(0, 3).map(byte).join(', ')})`);
}

/** Chromium lacks these itself, or reports the lowered form in other words. The fixtures pin their text. */
const isComparable = ({ css }) => !/@custom-media|:lang\(|system-ui|underline 10%|transition:/.test(css);

test.each(cases.filter(isComparable))('renders the same: $name', async ({ css, options }) => {
  for (const colorScheme of css.includes('light-dark') ? ['light', 'dark'] : ['light']) {
    await chromium.page.emulateMedia({ colorScheme });
    const { code } = transform({ code: css, ...options });
    const widths = css.includes('@media') ? [399, 400, 401, 1199, 1200] : [400];
    expect(await renderingDifferences(chromium.page, css, code, html, { normalize, widths })).toEqual([]);
  }
});

/** In the page: the `order` of each element under each stylesheet, at each width. */
function ordersUnder({ sheets, body, widths }) {
  const frame = document.body.appendChild(document.createElement('iframe'));
  const page = frame.contentDocument;
  page.write(`<!doctype html><style></style><body>${body}`);
  page.close();
  const elements = [...page.body.querySelectorAll('*')];
  const orders = sheets.map((css) => {
    page.querySelector('style').textContent = css;
    return widths.flatMap((width) => {
      frame.style.cssText = `width: ${width}px; border: 0`;
      frame.getBoundingClientRect();
      return elements.map((element) => frame.contentWindow.getComputedStyle(element).order).join();
    });
  });
  frame.remove();
  return orders;
}

async function expectSameOrders(sheets, options, body, widths = [400]) {
  const lowered = sheets.map((code) => transform({ code, ...options }).code);
  const [before, after] = [
    await chromium.page.evaluate(ordersUnder, { sheets, body, widths }),
    await chromium.page.evaluate(ordersUnder, { sheets: lowered, body, widths }),
  ];
  expect(new Set(before.map(String)).size).toBeGreaterThan(5);
  const wrong = sheets.map((css, at) => [css, lowered[at]]).filter((_, at) => `${before[at]}` !== `${after[at]}`);
  expect(wrong.sort((a, b) => a[0].length - b[0].length).slice(0, 3)).toEqual([]);
}

const sample = (arbitrary, numRuns) => fc.sample(arbitrary, { numRuns, seed: 11 });
const listOf = (item, maxLength, glue) => fc.array(item, { minLength: 1, maxLength }).map((all) => all.join(glue));
const text = fc.constantFrom;

function tree(depth, path = 1) {
  const child = (index) => {
    const n = path * 3 + index;
    const tag = n % 5 < 2 ? 'i' : 'b';
    const attributes = `class="${['x', 'y', 'x y', ''][(n * 7) % 4]}"${n % 7 === 3 ? ' id="z"' : ''}`;
    return `<${tag} ${attributes}>${tree(depth - 1, n)}</${tag}>`;
  };
  return depth === 0 ? '' : [0, 1, 2].map(child).join('');
}

function selectorsOf(...simples) {
  const plain = text('.x', '.y', 'b', 'i', '*', '#z', 'b.x', ...simples);
  const complex = (compound) => fc.oneof(compound, joined(compound, text(' ', ' ', '>', '+', '~'), compound));
  const functional = joined(
    text('', '.x', 'b'),
    text(':is(', ':is(', ':not('),
    listOf(complex(plain), 2, ','),
    text(')'),
  );
  return listOf(
    joined(complex(fc.oneof(plain, plain, functional)), text('', '', '', '', '', '', '', '::before')),
    2,
    ',',
  );
}

function nestedSheets() {
  const nested = selectorsOf('&', '&', '&.y', 'b&', '.x&').filter((list) => list.length < 22);
  const inner = joined(text('', '', '', '>', '+'), nested);
  const declaration = fc.integer({ min: 1, max: 99 }).map((order) => `order:${order};`);
  const contents = (depth) => {
    if (depth === 0) return declaration;
    const head = fc.oneof(inner, inner, inner, text('@media all', '@layer a'));
    return listOf(fc.oneof(declaration, joined(head, text('{'), contents(depth - 1), text('}'))), depth + 1, '');
  };
  // These make a wrong specificity show.
  const rivals = text(
    '',
    '.x.x{order:100}',
    'b b{order:100}',
    ':is(*,#z){order:100}',
    '.x b{order:100}',
    '.y{order:100}',
  );
  return joined(rivals, selectorsOf(), text('{'), contents(2), text('}'), rivals);
}

test.each(['chrome 100', 'chrome 80', 'firefox 80'])('nested rules keep their cascade for %s', async (browser) => {
  await expectSameOrders(sample(nestedSheets(), 150), forBrowsers(browser), tree(4));
});

function mediaSheets() {
  const [bound, sign] = [text('300px', '400px', '500px'), text('<', '<=', '>', '>=', '=')];
  const feature = fc.oneof(
    joined(text('(width'), sign, bound, text(')')),
    joined(text('('), bound, sign, text('width)')),
    joined(text('('), bound, text('<', '<='), text('width'), text('<', '<='), bound, text(')')),
    text('(color)', '(monochrome)', '(unknown)'),
  );
  const logic = (term) => fc.oneof(joined(text('not '), term), listOf(term, 2, ' and '), listOf(term, 2, ' or '));
  const term = fc.oneof(feature, feature, joined(text('('), logic(feature), text(')')));
  const typed = joined(text('', 'not ', 'only '), text('screen', 'print', 'all'), text(' and '), term);
  return listOf(fc.oneof(logic(term), typed), 2, ',').map((queries) => `@media ${queries}{b{order:1}}`);
}

test('media queries match the same widths', async () => {
  const widths = [299, 300, 301, 400, 401, 500, 501];
  await expectSameOrders(sample(mediaSheets(), 120), { include: Features.MediaQueries }, '<b></b>', widths);
});
