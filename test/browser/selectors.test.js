import { readFileSync } from 'node:fs';
import { buildSync } from 'esbuild';
import fc from 'fast-check';
import { beforeAll, describe, expect, test } from 'vitest';
import { checkSelectorList } from '../../lib/lexer/selector/check-selector-list.js';
import { pseudoClassNames, pseudoElementNames } from '../../lib/lexer/selector/pseudos.js';
import { useChromium } from './chromium.js';

const browser = useChromium();
const html = readFileSync(new URL('../../fixtures/selectors/page.html', import.meta.url), 'utf8');

const simples =
  `.a .b .bar .wide #top #TOP [rel=next] [data-tags~=red] [data-tags~="red"i] [data-tags*="d g"] [hreflang|=de]
  [type=checkbox] [type=a] [TYPE^=r] [href$=""] [href=""] [viewBox] [viewbox] [*|href] [|href] :root :empty :scope :first-child
  :last-child :only-child :first-of-type :last-of-type :only-of-type :nth-child(odd) :nth-child(-n+2) :nth-last-child(3n)
  :nth-of-type(2) :nth-last-of-type(n+2) :lang(en) :lang(EN-gb) :lang(fr) :lang(ja) :dir(rtl) :dir(ltr) :dir(up) :link
  :any-link :visited :hover :checked :default :indeterminate :disabled :enabled :required :optional :read-only
  :read-write :placeholder-shown :open :defined`.match(/\[.*?\]|\S+/g);
const types = ['*', 'p', 'LI', 'a', 'ul', 'input', 'section', 'clipPath', 'clippath', '*|a', '|a'];
const combinator = fc.constantFrom(' ', ' > ', ' + ', ' ~ ');

const { complex } = fc.letrec((tie) => ({
  simple: fc.oneof(
    { maxDepth: 2 },
    { weight: 3, arbitrary: fc.constantFrom(...simples, ...Array(20).fill('.a'), ...Array(20).fill('')) },
    fc
      .tuple(
        fc.constantFrom(
          ':is(',
          ':not(',
          ':where(:nope, ',
          ':has(',
          ':has(> ',
          ':has(~ ',
          ':has(+ ',
          ':nth-child(even of ',
        ),
        tie('complex'),
      )
      .map(([opener, argument]) => `${opener}${argument})`),
  ),
  compound: fc.tuple(fc.constantFrom(...types, ...Array(12).fill('*')), tie('simple')).map((parts) => parts.join('')),
  complex: fc
    .tuple(tie('compound'), fc.array(fc.tuple(combinator, tie('compound')), { maxLength: 1 }))
    .map((parts) => parts.flat(2).join('')),
}));
const selectors = [...simples, ...types, ...fc.sample(complex, { seed: 1, numRuns: 2500 })];

/** Runs in the page. Gives the selectors on which the two engines differ, and how many found anything. */
function compare({ selectors, markup, type, plain }) {
  const page = new DOMParser().parseFromString(markup, type);
  const elements = [...page.querySelectorAll('*')];
  // This adapter has no live state, so every pseudo-class is worked out from the markup.
  const adapter = {
    name: (node) => node.localName,
    parent: (node) => node.parentNode,
    children: (node) => node.childNodes,
    attribute: (element, name) => element.getAttributeNS(null, name),
    text: (node) => (node.nodeType === 3 ? node.data : null),
    namespace: (element) => element.namespaceURI,
    attributes: (element) => element.attributes,
  };
  const found = (search) => {
    try {
      return [...search()].map((element) => `${element.localName}${elements.indexOf(element)}`).join();
    } catch {
      return 'error';
    }
  };
  const results = selectors.map((selector) => ({
    selector,
    ours: found(() => globalThis.api.selectAll(page, selector, plain ? { adapter } : {})),
    theirs: found(() => page.querySelectorAll(selector)),
  }));
  return {
    different: results.filter(({ ours, theirs }) => ours !== theirs).slice(0, 8),
    useful: results.filter(({ theirs }) => theirs !== '' && theirs !== 'error').length,
  };
}

describe('matching', () => {
  beforeAll(async () => {
    const entryPoints = [new URL('../../lib/selectors/index.ts', import.meta.url).pathname];
    const { outputFiles } = buildSync({ entryPoints, bundle: true, format: 'iife', globalName: 'api', write: false });
    await browser.page.addScriptTag({ content: outputFiles[0].text });
  });

  test.each([
    ['the DOM', { markup: `<!doctype html>${html}`, type: 'text/html' }],
    ['an adapter', { markup: `<!doctype html>${html}`, type: 'text/html', plain: true }],
    ['quirks mode', { markup: html, type: 'text/html' }],
    [
      'XML',
      {
        markup: '<ul><LI class="a"/><li type="A"><clipPath viewBox="1"/><p xml:lang="fr"/></li><a class="b"/></ul>',
        type: 'text/xml',
      },
    ],
  ])('selectAll agrees with querySelectorAll on %s', async (_name, setup) => {
    const { different, useful } = await browser.page.evaluate(compare, { selectors, ...setup });
    expect(different).toEqual([]);
    expect(useful).toBeGreaterThan(200);
  });

  test('the DOM adapter sees live state', async () => {
    const found = await browser.page.evaluate(() => {
      document.body.innerHTML =
        '<input id=a type=checkbox checked><input id=b type=checkbox><input id=c placeholder=x><input id=d required>';
      const [a, b, c] = document.body.children;
      a.checked = false;
      a.indeterminate = b.checked = true;
      c.value = 'typed';
      c.focus();
      const ids = (selector) =>
        globalThis.api
          .selectAll(document.body, selector)
          .map(({ id }) => id)
          .join();
      return [':checked', ':default', ':indeterminate', ':placeholder-shown', ':focus', ':invalid'].map(ids);
    });
    expect(found).toEqual(['b', 'a', 'a', '', 'c', 'd']);
  });
});

test('what may follow a pseudo-element is what Chromium allows', async () => {
  const argument = (name) => (/nth|heading/.test(name) ? '1' : name.includes('picker') ? 'select' : 'up');
  const spell = (colons) => (name) => colons + name.replace('()', `(${argument(name)})`);
  const accepted = (list) =>
    browser.page.evaluate(
      (all) =>
        all.filter((selector) => {
          const sheet = new CSSStyleSheet();
          sheet.replaceSync(`${selector}{}`);
          return sheet.cssRules.length === 1;
        }),
      list,
    );
  const elements = await accepted([...pseudoElementNames(), '-webkit-scrollbar', '-webkit-x'].map(spell('::')));
  // The spec allows :is() and :where() after every pseudo-element. Chromium refuses them after ::slotted() and ::column.
  const names = [...pseudoClassNames()].filter((name) => name !== 'is()' && name !== 'where()');
  const classes = await accepted(names.map(spell(':')));
  const pairs = elements.flatMap((first) => [...elements, ...classes].map((second) => first + second));
  const valid = new Set(await accepted(pairs));
  expect(valid.size).toBeGreaterThan(300);
  expect(pairs.filter((pair) => valid.has(pair) !== (checkSelectorList(pair) === null))).toEqual([]);
});
