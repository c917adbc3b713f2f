import fc from 'fast-check';
import { expect, test } from 'vitest';
import { generate, parse } from '../../lib/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { anyText, seeded, stylesheet } from '../support/arbitraries.js';
import { useChromium } from './chromium.js';

const chromium = useChromium();

/** Chromium gives back some values as they were written, so what only differs in spelling is taken out. */
const readInChromium = (texts) =>
  chromium.page.evaluate(
    (all) =>
      all.map((css) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        const text = Array.from(sheet.cssRules, (rule) => rule.cssText).join('');
        return text.replace(/\/\*[^]*?\*\/|[\s"'\\]/g, '');
      }),
    texts,
  );

test.each([{}, { mode: 'spec' }, { pretty: true }])(
  'Chromium reads the same rules after a round trip with %j',
  async (options) => {
    const damaged = fc
      .sample(anyText, seeded(500))
      .flatMap((text) => [`a{top:0;${text}\n;left:0}b{top:0}`, `a ${text}\n{top:0}b{top:0}`]);
    const sources = [...realStylesheets().map(({ css }) => css), ...fc.sample(stylesheet, seeded(200)), ...damaged];
    const before = await readInChromium(sources);
    const after = await readInChromium(sources.map((css) => generate(parse(css), options)));
    expect(sources.filter((_, index) => before[index] !== after[index]).map((css) => css.slice(0, 200))).toEqual([]);
  },
);
