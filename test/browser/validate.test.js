import { expect, test } from 'vitest';
import { generate, parse, walk } from '../../lib/index.js';
import { validate } from '../../lib/validate/index.js';
import { realStylesheets } from '../../scripts/stylesheets.mjs';
import { cases } from '../validate/cases.js';
import { useChromium } from './chromium.js';

const chromium = useChromium();

/** What Chromium keeps of each stylesheet. */
const kept = (sheets) =>
  chromium.page.evaluate(
    (texts) =>
      texts.map((css) => {
        const sheet = new CSSStyleSheet();
        sheet.replaceSync(css);
        return Array.from(sheet.cssRules, (rule) => rule.cssText).join('');
      }),
    sheets,
  );

test('Chromium drops the rule of each selector that is an error', async () => {
  const rules = ['unknown-pseudo', 'undeclared-namespace', 'invalid-selector'];
  const sheets = cases('mistakes').filter(({ rule }) => rules.includes(rule));
  const results = await kept(sheets.map(({ css }) => css));
  expect(sheets.length).toBeGreaterThan(10);
  expect(results.filter((text) => text.includes('top'))).toEqual([]);
});

test('Chromium drops each real declaration that is an error', async () => {
  const declarations = new Set(['top:red']);
  for (const { css } of realStylesheets()) {
    walk(parse(css), function (node) {
      if (node.type === 'Declaration' && this.rule) declarations.add(generate(node));
    });
  }
  const wrong = [...declarations].filter((text) => !validate(text, { context: 'declarationList' }).valid);
  expect(wrong).toContain('top:red');
  expect((await kept(wrong.map((text) => `a{${text}}`))).filter((text) => text !== 'a { }')).toEqual([]);
});
