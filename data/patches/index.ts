import type { Patch } from './patch.js';

/** Every patch, in the order in which they are laid over the data packages. */
export const patches: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-color-5/#contrast-color',
    types: {
      'contrast-color()': 'contrast-color( <color> )',
      'top right bottom left': '<length> | auto',
      'font-src-list': '<font-src>#',
      'unicode-range-token': '<urange>',
      'url-modifier': '<request-url-modifier>',
    },
    properties: {
      'fill stroke': 'none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke',
      'box-shadow': 'none | <shadow>#',
    },
  },
];
