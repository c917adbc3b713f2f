import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeInline, objectify, stringifyInline } from '../../lib/inline/index.js';
import { useChromium } from './chromium.js';

const browser = useChromium();

// Custom properties, so that Chromium judges only the syntax.
const piece = fc.constantFrom(
  ...';--a:|;--b:|;--c:|--a:|;|:| |x|1|(|)|[|]|{|}|f(|url(|"|\'|\\|\n|/*|*/|!|!important|@x'.split('|'),
);
const styles = fc
  .sample(fc.array(piece, { maxLength: 10 }), { seed: 1, numRuns: 5000 })
  .map((pieces) => pieces.join(''));

test('a style keeps the declarations that Chromium keeps, and so does its rewriting', async () => {
  const read = (list) =>
    browser.page.evaluate(
      (all) =>
        all.map((text) => {
          const { style } = document.body;
          style.cssText = text;
          return [...style]
            .map((name) => name + style.getPropertyPriority(name))
            .sort()
            .join();
        }),
      list,
    );
  const custom = (style) =>
    Object.fromEntries(Object.entries(objectify(style)).filter(([name]) => name.startsWith('--')));
  const original = await read(styles);
  const rewritten = await read(styles.map((style) => stringifyInline(custom(style))));
  const merged = await read(styles.map((style) => mergeInline(style, '')));
  expect(original.filter(Boolean).length).toBeGreaterThan(500);
  expect(styles.filter((_, at) => rewritten[at] !== original[at] || merged[at] !== original[at]).slice(0, 10)).toEqual(
    [],
  );
});
