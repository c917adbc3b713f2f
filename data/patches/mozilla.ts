import type { Patch } from './patch.js';

/** What Firefox takes or took beyond the standards. A prefixed name with no entry has its standard grammar. */
export const mozilla: readonly Patch[] = [
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/Mozilla_Extensions',
    properties: {
      '-moz-appearance': '| auto | textarea | meter | progress-bar | number-input | window',
      '-moz-background-clip -moz-background-origin': "<'-webkit-background-origin'>#",
      '-moz-background-inline-policy': 'bounding-box | continuous | each-box',
      '-moz-border-radius-topleft -moz-border-radius-topright -moz-border-radius-bottomleft -moz-border-radius-bottomright':
        "<'border-top-left-radius'>",
      '-moz-border-start -moz-border-end': "<'border-top'>",
      '-moz-border-start-color -moz-border-end-color': '<color>',
      '-moz-border-start-style -moz-border-end-style': '<line-style>',
      '-moz-border-start-width -moz-border-end-width': '<line-width>',
      '-moz-box-sizing': "<'box-sizing'> | padding-box",
      '-moz-control-character-visibility': 'visible | hidden',
      '-moz-margin-start -moz-margin-end': "<'margin-top'>",
      '-moz-padding-start -moz-padding-end': "<'padding-top'>",
      '-moz-osx-font-smoothing': 'auto | grayscale',
      '-moz-user-select': "<'user-select'> | -moz-none | -moz-all | -moz-text",

      'text-align': '| -moz-left | -moz-center | -moz-right',
      'text-emphasis-position': '| auto',
      'unicode-bidi': '| -moz-isolate | -moz-isolate-override | -moz-plaintext',
      'user-select': '| -moz-none',
      'white-space': '| -moz-pre-wrap | -moz-pre-space',
    },
    types: { 'cursor-predefined': '| -moz-grab | -moz-grabbing | -moz-zoom-in | -moz-zoom-out' },
  },
];
