import type { Patch } from './patch.js';

/** Cursors, focus and links. */
export const ui: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-ui-4/#cursor',
    types: {
      'cursor-image': '<cursor-source> [ <x> <y> ]?',
      'cursor-source': '<url> | <url-set> | light-dark( [ <cursor-source> | none ]#{2} )',
      'url-set': 'image-set( <url-set-option># ) | -webkit-image-set( <url-set-option># )',
      'url-set-option': '[ <url> | <string> ] [ <resolution [0,∞]> || type( <string> ) ]?',
      'x y': '<number>',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-ui-4/#nav-dir',
    types: { id: '<id-selector>', 'target-name': '<string>' },
    properties: { 'interest-delay-start interest-delay-end': 'normal | <time [0s,∞]>' },
  },
  {
    spec: 'https://drafts.csswg.org/css-link-params-1/#funcdef-param',
    types: { 'param()': 'param( <param-spec> <comma-token> <declaration-value>? )' },
  },
];
