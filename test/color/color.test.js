import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { convertColor, isInGamut, parseColor, serializeColor } from '../../lib/color/index.js';
import { parse } from '../../lib/parser/index.js';
import { cases } from './cases.js';

const SPACES = `srgb srgb-linear display-p3 display-p3-linear a98-rgb prophoto-rgb rec2020 xyz-d50 xyz-d65
  hsl hwb lab lch oklab oklch`.split(/\s+/);
const written = (text, options) => serializeColor(parseColor(text, options), { precision: 4 });
const closeTo = (coords, digits) => coords.map((value) => expect.closeTo(value, digits));

describe('parseColor', () => {
  test.each([...cases.valid, ...cases.beyondChromium])('%s is %s', (text, expected) => {
    expect(written(text)).toBe(expected);
  });

  test.each([...cases.invalid, ...cases.dependOnThePage])('%j gives null', (text) => {
    expect(parseColor(text)).toBeNull();
  });

  test('takes a value, one of its nodes, a plain tree or a raw value', () => {
    const text = 'rgba(255, 0, 51, .5)';
    const value = parse(text, { context: 'value' });
    const raw = parse(`--a: ${text}`, { context: 'declaration' }).value;
    for (const node of [value, value.children.first, parse(text, { context: 'value', list: false }), raw]) {
      expect(parseColor(node)).toEqual({ space: 'srgb', coords: [1, 0, 0.2], alpha: 0.5 });
    }
  });

  test('resolves what it is told of the page', () => {
    const currentColor = parseColor('red');
    expect(written('rgb(from currentColor b g r)', { currentColor })).toBe('rgb(0, 0, 255)');
    expect(written('light-dark(#000, #fff)', { colorScheme: 'dark' })).toBe('rgb(255, 255, 255)');
    expect(parseColor('light-dark(#000, 1)', { colorScheme: 'light' })).toBeNull();
  });

  test('holds the limits', () => {
    const nested = (depth) => `${'color-mix(in srgb, red, '.repeat(depth)}red${')'.repeat(depth)}`;
    expect(written(nested(250))).toBe('rgb(255, 0, 0)');
    expect(() => parseColor(nested(300))).toThrow(expect.objectContaining({ limit: 'maxDepth' }));
    expect(() => parseColor('red', { maxLength: 2 })).toThrow(expect.objectContaining({ limit: 'maxLength' }));
    expect(written(`rgb(max(${'1,'.repeat(200_000)}2) 0 0)`)).toBe('rgb(2, 0, 0)');
  });
});

describe('convertColor', () => {
  const unit = fc.integer({ min: 0, max: 255 }).map((byte) => byte / 255);

  test('comes back through any two spaces, and through text', () => {
    const space = fc.constantFrom(...SPACES);
    const property = fc.property(fc.tuple(unit, unit, unit), space, space, (coords, first, second) => {
      const far = convertColor(convertColor({ space: 'srgb', coords, alpha: 1 }, first), second);
      expect(convertColor(far, 'srgb').coords).toEqual(closeTo(coords, 4));
      expect(convertColor(parseColor(serializeColor(far)), 'srgb').coords).toEqual(closeTo(coords, 3));
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  test('keeps halves exact, and the hue of a grey missing', () => {
    expect(convertColor(parseColor('hsl(30 100% 50%)'), 'srgb').coords).toEqual([1, 0.5, 0]);
    expect(convertColor(parseColor('gray'), 'oklch').coords[2]).toBeNull();
    expect(convertColor(parseColor('lab(none 1 2)'), 'lab').coords).toEqual([null, 1, 2]);
  });

  test('maps or clips only when asked', () => {
    const vivid = parseColor('oklch(0.7 0.35 150)');
    expect([isInGamut(vivid), isInGamut(vivid, 'hsl'), isInGamut(vivid, 'lab')]).toEqual([false, false, true]);
    const { coords } = convertColor(vivid, 'srgb');
    expect(coords[0]).toBeLessThan(0);
    expect(convertColor(vivid, 'srgb', { gamut: 'clip' }).coords).toEqual([0, coords[1], 0]);
    for (const space of ['srgb', 'hwb', 'display-p3']) {
      const mapped = convertColor(vivid, space, { gamut: 'map' });
      expect(isInGamut(mapped, space)).toBe(true);
      expect(convertColor(mapped, 'oklch').coords[0]).toBeCloseTo(0.7, 1);
    }
    expect(convertColor(parseColor('oklch(1 0.3 20)'), 'srgb', { gamut: 'map' }).coords).toEqual([1, 1, 1]);
    expect(convertColor(parseColor('color(srgb 2 0 0)'), 'srgb', { gamut: 'clip' }).coords).toEqual([1, 0, 0]);
  });

  test('refuses an unknown space', () => {
    expect(() => convertColor(parseColor('red'), 'constructor')).toThrow('Unknown color space `constructor`');
  });
});

test('serializeColor falls back to sRGB where a notation would clamp', () => {
  expect(serializeColor(convertColor(parseColor('color(srgb 2 2 2)'), 'lab'))).toBe('color(srgb 2 2 2)');
});
