// Chromium confirms the verdicts that fixtures/grammars/ expects.
import { expect, test } from 'vitest';
import { grammarCases } from '../../lexer/restrictions/cases.js';
import { useChromium } from '../chromium.js';

const chromium = useChromium();

/** These run in the page, and tell whether Chromium keeps each case. */
const judges = {
  values: (cases) => cases.map(({ name, value }) => CSS.supports(name, value)),
  descriptors: (cases) =>
    cases.map(({ name, value }) => {
      const [atrule, descriptor] = name.split('/');
      const prelude = ['font-face', 'page', 'view-transition'].includes(atrule) ? '' : '--a';
      const rest = atrule === 'property' ? 'inherits: false' : '';
      const sheet = new CSSStyleSheet();
      const read = (declaration) => {
        sheet.replaceSync(`@${atrule} ${prelude} { ${declaration}; ${rest} }`);
        return sheet.cssRules[0]?.cssText;
      };
      if (atrule !== 'property') return read(`${descriptor}: ${value}`) !== read('');
      return ['', '1px', 'scale(2)'].some((initial) => read(`${descriptor}: ${value}; initial-value: ${initial}`));
    }),
  preludes: (cases) =>
    cases.map(({ name, value }) => {
      const block = name === 'property' ? '{ syntax: "*"; inherits: false }' : '{}';
      const style = document.head.appendChild(document.createElement('style'));
      style.textContent = `@${name} ${value}${['import', 'layer', 'namespace'].includes(name) ? ';' : block}`;
      const [rule] = style.sheet.cssRules;
      style.remove();
      return rule !== undefined && rule.media?.mediaText !== 'not all';
    }),
};

test.each(Object.keys(judges))('%s', async (file) => {
  const cases = grammarCases(file).filter(({ verdict }) => verdict === 'valid' || verdict === 'invalid');
  const kept = await chromium.page.evaluate(judges[file], cases);
  const disputed = cases.filter(({ verdict }, index) => kept[index] !== (verdict === 'valid'));
  expect(disputed.map(({ text }) => text)).toEqual([]);
});
