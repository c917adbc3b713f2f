import { expect, test } from 'vitest';
import families from '../../fixtures/lexer/values.json';
import { useChromium } from './chromium.js';

const chromium = useChromium();

test.each(Object.entries(families))('Chromium agrees with the fixture on %s', async (_, rows) => {
  const cases = rows.flatMap(([property, valid, invalid]) =>
    [valid, invalid].flat().map((value) => ({ property, value, isValid: valid.includes(value) })),
  );
  const disagreements = await chromium.page.evaluate(
    (all) => all.filter(({ property, value, isValid }) => CSS.supports(property, value) !== isValid),
    cases,
  );
  expect(disagreements).toEqual([]);
});
