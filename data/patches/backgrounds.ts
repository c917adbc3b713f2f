import type { Patch } from './patch.js';

/** Backgrounds, borders, shadows and masks. */
export const backgrounds: readonly Patch[] = [
  {
    // Level 4 of Borders would let `none` stand for the offsets, amid a list.
    spec: 'https://drafts.csswg.org/css-backgrounds-3/#box-shadow',
    properties: { 'box-shadow': 'none | <shadow>#' },
  },
  {
    // Level 4 names the blend modes and `plus-lighter`, which only `mix-blend-mode` takes.
    spec: 'https://drafts.csswg.org/compositing-2/#background-blend-mode',
    properties: { 'background-blend-mode': '<blend-mode>#', 'mix-blend-mode': '| plus-darker' },
  },
  {
    spec: 'https://drafts.csswg.org/css-masking-1/#the-mask',
    types: {
      'mask-layer':
        '<mask-reference> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <coord-box> || [ <coord-box> | no-clip ] || <compositing-operator> || <masking-mode>',
    },
  },
];
