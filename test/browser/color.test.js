import fc from 'fast-check';
import { expect, test } from 'vitest';
import { convertColor, parseColor } from '../../lib/color/index.js';
import { namedColorValues } from '../../lib/color/named-colors.generated.js';
import { cases } from '../color/cases.js';
import { useChromium } from './chromium.js';

const browser = useChromium();

// Chromium has rec2020's former transfer curve.
const space = fc.constantFrom(
  ...'srgb srgb-linear display-p3 a98-rgb prophoto-rgb xyz xyz-d50 hsl hwb lab lch oklab oklch'.split(' '),
);
const byte = fc.integer({ min: 0, max: 255 });
const plain = fc.tuple(byte, byte, byte, fc.constantFrom(1, 0.6, 0.2)).map((values) => `rgba(${values.join()})`);
// In Oklch, Chromium drops the hue of colours far less grey than the spec says.
const isNearlyGrey = (color) => convertColor(parseColor(color), 'oklch').coords[1] < 0.021;
const mixes = fc
  .tuple(space, plain, fc.integer({ min: 0, max: 100 }), plain)
  .filter(([name, first, , second]) => name !== 'oklch' || !(isNearlyGrey(first) || isNearlyGrey(second)))
  .map(([name, first, share, second]) => `color-mix(in ${name}, ${first} ${share}%, ${second})`);

test('colours are what Chromium computes', async () => {
  const colors = [
    ...cases.valid.map(([text]) => text),
    ...namedColorValues.keys(),
    ...fc.sample(mixes, { seed: 1, numRuns: 1000 }),
  ];
  const computed = await browser.page.evaluate(
    (all) =>
      all.map((color) => {
        document.body.style.cssText = `color: color(from ${color} xyz x y z / alpha)`;
        return getComputedStyle(document.body).color;
      }),
    colors,
  );
  const different = colors.filter((color, index) => {
    const theirs = /^color\(xyz-d65 (.*)\)$/.exec(computed[index])[1].split(/[ /]+/).map(Number);
    const { coords, alpha } = convertColor(parseColor(color), 'xyz');
    return [...coords, alpha].some((value, at) => !(Math.abs(value - (theirs[at] ?? 1)) < 0.003));
  });
  expect(different).toEqual([]);
});

test('the invalid colours are invalid in Chromium', async () => {
  const accepted = await browser.page.evaluate(
    (all) => all.filter((color) => CSS.supports('color', color)),
    cases.invalid,
  );
  expect(accepted).toEqual([]);
});
