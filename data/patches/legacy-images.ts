import type { Patch } from './patch.js';

/** One function for each vendor's prefix, with the same arguments. */
function prefixed(name: string, args: string): string {
  return ['webkit', 'moz', 'o', 'ms'].map((vendor) => `-${vendor}-${name}( ${args} )`).join(' | ');
}

/** Gradients and other images as they were written before the standard. */
export const legacyImages: readonly Patch[] = [
  {
    spec: 'https://www.w3.org/TR/2011/WD-css3-images-20110217/#gradients',
    types: {
      gradient: '| <-legacy-gradient>',
      '-legacy-gradient':
        '<-webkit-gradient()> | <-legacy-linear-gradient> | <-legacy-repeating-linear-gradient> | <-legacy-radial-gradient> | <-legacy-repeating-radial-gradient>',
      '-legacy-linear-gradient': prefixed('linear-gradient', '<-legacy-linear-gradient-arguments>'),
      '-legacy-repeating-linear-gradient': prefixed('repeating-linear-gradient', '<-legacy-linear-gradient-arguments>'),
      '-legacy-radial-gradient': prefixed('radial-gradient', '<-legacy-radial-gradient-arguments>'),
      '-legacy-repeating-radial-gradient': prefixed('repeating-radial-gradient', '<-legacy-radial-gradient-arguments>'),
      // Firefox takes a position and an angle, where the others take a side or an angle.
      '-legacy-linear-gradient-arguments':
        '[ <position> || [ <angle> | <zero> ] ]? <color-interpolation-method>? , <linear-color-stop>#',
      '-legacy-radial-gradient-arguments':
        '[ <position> || <angle> ]? , [ <-legacy-radial-gradient-shape> || <-legacy-radial-gradient-size> | <length-percentage [0,∞]>{2} ]? , <linear-color-stop>#',
      '-legacy-radial-gradient-shape': '<radial-shape>',
      '-legacy-radial-gradient-size': '<radial-extent> | contain | cover',
    },
  },
  {
    spec: 'https://webkit.org/blog/175/introducing-css-gradients/',
    types: {
      '-webkit-gradient()':
        '-webkit-gradient( [ linear , <-webkit-gradient-point>#{2} | radial , [ <-webkit-gradient-point> , <-webkit-gradient-radius> ]#{2} ] , <-webkit-gradient-color-stop>#? )',
      '-webkit-gradient-type': 'linear | radial',
      '-webkit-gradient-point':
        '[ left | center | right | <number-percentage> ] [ top | center | bottom | <number-percentage> ]',
      '-webkit-gradient-radius': '<number [0,∞]>',
      '-webkit-gradient-color-stop': 'from( <color> ) | to( <color> ) | color-stop( <number-percentage> , <color> )',
    },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/cross-fade',
    types: { 'cross-fade()': '| -webkit-cross-fade( [ <image> | none ]#{2} , <number-percentage> )' },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/element',
    types: { 'element()': '| -moz-element( <id-selector> )' },
  },
];
