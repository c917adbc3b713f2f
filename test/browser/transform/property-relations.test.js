import { expect, test } from 'vitest';
import { propertiesInteract } from '../../../lib/transform/property-relations.ts';
import { useChromium } from '../chromium.js';

const chromium = useChromium();

test('properties that share a longhand in Chromium interact', async () => {
  const expanded = await chromium.page.evaluate(() => {
    const { style } = document.createElement('p');
    const names = [];
    // oxlint-disable-next-line typescript/no-for-in-array -- The inherited keys are the properties' names.
    for (const key in style)
      names.push(
        key
          .replace(/^webkit/, '-webkit')
          .replace(/[A-Z]/g, '-$&')
          .toLowerCase(),
      );
    return names.map((name) => {
      style.cssText = `${name}: initial`;
      return [name, [...style]];
    });
  });
  const missed = expanded.flatMap(([a, ofA]) =>
    expanded
      .filter(([b, ofB]) => a < b && ofA.some((longhand) => ofB.includes(longhand)) && !propertiesInteract(a, b))
      .map(([b]) => `${a} ${b}`),
  );
  expect(expanded.length).toBeGreaterThan(600);
  expect(missed).toEqual([]);
});
