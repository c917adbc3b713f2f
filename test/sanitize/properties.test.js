import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import harmless from '../../fixtures/sanitize/harmless.json';
import { findAll, parse } from '../../lib/index.js';
import { parseComponentValues } from '../../lib/component-values/index.js';
import { sanitize } from '../../lib/sanitize/index.js';
import { seeded } from '../support/arbitraries.js';
import { damaged, harmful, respelled } from './respell.js';

const all = [...Object.values(harmful).flat(), ...harmless];
const settings = seeded(400);

function addressesIn(values) {
  return values.flatMap((value) => {
    if (value.type === 'url') return [value.value];
    if (!Array.isArray(value.value)) return [];
    const holdsAddresses = /^(url|src|image|(-webkit-)?image-set)$/i.test(value.name);
    const strings = value.value.filter(({ type }) => holdsAddresses && type === 'string');
    return [...strings.map((string) => string.value), ...addressesIn(value.value)];
  });
}

describe.each([
  ['re-spelled', respelled(all)],
  ['damaged', damaged(all)],
])('%s input', (_, inputs) => {
  test.each([{}, { scope: '#user' }])('comes out harmless and stable with %j', (options) => {
    const property = fc.property(inputs, (input) => {
      const { css } = sanitize(input, options);
      expect(css).not.toMatch(/<\/|<!/);
      expect(addressesIn(parseComponentValues(css)).filter((url) => !/^(#|data:image\/)/i.test(url))).toEqual([]);
      expect(() => parse(css, { strict: true })).not.toThrow();
      expect(sanitize(css, options)).toEqual({ css, removed: [] });
    });
    fc.assert(property, settings);
  });
});

test('harmless CSS is kept in every spelling', () => {
  const count = (css) => findAll(parse(css), ({ type }) => type === 'Declaration').length;
  // The parser reads `U+` and `An+B` only without escapes.
  const inputs = respelled(harmless.filter((css) => !/U\+|nth-/.test(css)));
  fc.assert(
    fc.property(inputs, (input) => {
      const { css, removed } = sanitize(input);
      expect([removed, count(css)]).toEqual([[], count(input)]);
    }),
    settings,
  );
});
