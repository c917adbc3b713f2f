import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cases, minify } from '../../transform/minify/cases.js';
import { html, stylesheet } from '../../transform/minify/random-stylesheet.js';
import { useChromium } from '../chromium.js';
import { renderingDifferences } from '../rendering.js';

const chromium = useChromium();
const angles = { top: '0deg', right: '90deg', left: '270deg' };

/** Chromium keeps the spelling of a few values that mean the same. */
function normalize(value, property) {
  if (property.endsWith('-position')) return value.replace(/\b0%/g, '0px');
  if (!value.includes('gradient(')) return value;
  return value
    .replace(/to (\w+),/, (_, side) => `${angles[side]},`)
    .replace(/\) 0%,/, '),')
    .replace(') 100%)', '))');
}

async function differences(before, after, body, options) {
  const found = await renderingDifferences(chromium.page, before, after, body, { normalize, ...options });
  return found.slice(0, 3);
}

test('the fixtures render the same', async () => {
  const body = '<a class="a b" a="b">x<b class="b">x</b></a><b class="b">x</b><i>x</i>';
  // An invalid declaration must not turn valid, nor the reverse, so something has to show through.
  const base = '@layer base{a{position:relative;display:block;top:7px;opacity:.7;z-index:7;padding:7px;color:teal}}';
  for (const { input, output } of cases.filter(({ input, output }) => input !== output)) {
    expect.soft(await differences(base + input, base + output, body, { widths: [400] }), input).toEqual([]);
  }
});

const runs = { seed: Number(process.env.SEED ?? 1), numRuns: Number(process.env.RUNS ?? 200), endOnFailure: true };

test.each([undefined, { chrome: 130 << 16 }])(
  'random stylesheets render the same, with the targets %j',
  async (targets) => {
    const property = fc.asyncProperty(stylesheet, async (css) => {
      const minified = minify(css, { targets });
      expect(await differences(css, minified, html), minified).toEqual([]);
    });
    await fc.assert(property, runs);
  },
);
