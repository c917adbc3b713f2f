import type { Patch } from './patch.js';

/** SVG's properties, where a plain number is a length in user units. */
export const svg: readonly Patch[] = [
  {
    spec: 'https://svgwg.org/svg2-draft/painting.html#SpecifyingPaint',
    types: { paint: 'none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke | <svg-paint>' },
    properties: { 'fill-image stroke-image': '[ none | <image> | <svg-paint> ]#' },
  },
  {
    spec: 'https://svgwg.org/svg2-draft/painting.html#StrokeProperties',
    types: {
      'svg-length': '<length-percentage> | <number>',
      dasharray: '[ [ <length-percentage [0,∞]> | <number [0,∞]> ]+ ]#',
    },
    properties: {
      'stroke-dasharray': 'none | <dasharray>',
      'stroke-dashoffset': '<svg-length>',
      'stroke-linejoin': '| miter-clip',
      'stroke-miterlimit': '<number [0,∞]>',
      'stroke-width': '[ <length-percentage [0,∞]> | <number [0,∞]> | <line-width> ]#',
    },
  },
  {
    spec: 'https://svgwg.org/svg2-draft/geometry.html',
    properties: {
      'x y cx cy': '<svg-length>',
      r: '<length-percentage [0,∞]> | <number [0,∞]>',
      'rx ry': "auto | <'r'>",
      d: 'none | path( <path-data> | <empty-string> )',
    },
    types: { 'empty-string': '<string>' },
  },
  {
    spec: 'https://www.w3.org/TR/SVG11/text.html#BaselineAlignmentProperties',
    properties: {
      'alignment-baseline': '| auto | before-edge | after-edge | text-before-edge | text-after-edge',
      'baseline-shift': '| baseline | <number>',
      'dominant-baseline': '| use-script | no-change | reset-size | text-before-edge | text-after-edge',
      // Spelled out, so that the values above stay out of it.
      'vertical-align':
        '[ first | last ] || [ baseline | <baseline-metric> ] || [ <length-percentage> | sub | super | top | center | bottom ]',
    },
  },
  {
    spec: 'https://www.w3.org/TR/SVG11/propidx.html',
    properties: {
      'buffered-rendering': 'auto | dynamic | static',
      'color-rendering': 'auto | optimizeSpeed | optimizeQuality',
      'enable-background': 'accumulate | new [ <number>{2} <number [0,∞]>{2} ]?',
      'glyph-orientation-horizontal': '<angle> | <number>',
      'glyph-orientation-vertical': 'auto | <angle> | <number>',
      kerning: 'auto | <svg-length>',
    },
  },
];
