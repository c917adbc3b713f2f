import { expect, test } from 'vitest';
import { lexer } from '../../lib/lexer/default-lexer.js';
import { queryFeatures } from '../../lib/lexer/features.js';

test.each([
  ['media', 'min-width', '40em', '40%'],
  ['media', 'aspect-ratio', '16 / 9', '16px'],
  ['media', 'resolution', 'infinite', '2'],
  ['media', 'grid', '1', '2'],
  ['media', 'prefers-contrast', 'more', 'high'],
  ['media', 'display-mode', 'window-controls-overlay', 'window'],
  ['media', '-webkit-min-device-pixel-ratio', '1.5', '2x'],
  ['media', 'min--moz-device-pixel-ratio', '1.5', '2x'],
  ['media', '-o-max-device-pixel-ratio', '3/2', '2x'],
  ['size', 'max-inline-size', 'calc(1px + 2em)', 'auto'],
  ['size', 'orientation', 'portrait', 'upright'],
  ['scroll-state', 'stuck', 'block-start', 'x'],
  ['anchored', 'fallback', 'flip-block', 'flip'],
])('the %s feature %s takes %s and not %s', (kind, name, valid, invalid) => {
  const { syntax } = queryFeatures(kind).get(name);
  expect([valid, invalid].map((value) => lexer.match(syntax, value).error === null)).toEqual([true, false]);
});

test.each([
  ['media', 'min-orientation'],
  ['media', 'inline-size'],
  ['media', 'constructor'],
  ['size', 'stuck'],
])('there is no %s feature %s', (kind, name) => {
  expect(queryFeatures(kind).has(name)).toBe(false);
});

test('only a range feature under its plain name may be compared', () => {
  const comparable = ['width', 'min-width', 'hover'].filter((name) => queryFeatures('media').get(name).range);
  expect(comparable).toEqual(['width']);
});
