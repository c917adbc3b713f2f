import type { Patch } from './patch.js';

const amount = '[ <number [0,∞]> | <percentage [0,∞]> ]?';

/** Images, gradients and filters. */
export const images: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-images-4/#image-values',
    types: {
      image: '| <paint()> | <light-dark-image> | <filter()>',
      // No browser has the older form, with a URL and a fallback colour.
      'image()': 'image( <color> )',
      'image-set-option': '[ <image> | <string> ] [ <resolution [0,∞]> || type( <string> ) ]?',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-images-4/#deprecated',
    types: { 'image-set()': '| -webkit-image-set( <image-set-option># )' },
  },
  {
    // A circle has one radius, which is no percentage, and an ellipse has two.
    spec: 'https://drafts.csswg.org/css-images-3/#valdef-radial-gradient-radial-size',
    types: {
      'radial-gradient-syntax':
        '[ [ <radial-ending-shape>? [ at <position> ]? ] || <color-interpolation-method> ]? , <color-stop-list>',
      'radial-ending-shape':
        '<radial-shape> || <radial-extent> | circle? && <length [0,∞]> | ellipse? && <length-percentage [0,∞]>{2}',
    },
  },
  {
    // Angles and `flip` are deprecated and optional, and no browser has them. The tests require them to be dropped.
    spec: 'https://drafts.csswg.org/css-images-3/#the-image-orientation',
    properties: { 'image-orientation': 'from-image | none' },
  },
  {
    spec: 'https://drafts.csswg.org/css-images-3/#the-image-rendering',
    properties: { 'image-rendering': '| optimizeSpeed | optimizeQuality' },
  },
  {
    spec: 'https://drafts.csswg.org/filter-effects-1/#supported-filter-functions',
    types: {
      'blur()': 'blur( <length [0,∞]>? )',
      'brightness()': `brightness( ${amount} )`,
      'contrast()': `contrast( ${amount} )`,
      'drop-shadow()': 'drop-shadow( <shadow-t> )',
      'grayscale()': `grayscale( ${amount} )`,
      'invert()': `invert( ${amount} )`,
      'opacity()': `opacity( ${amount} )`,
      'saturate()': `saturate( ${amount} )`,
      'sepia()': `sepia( ${amount} )`,
    },
  },
];
