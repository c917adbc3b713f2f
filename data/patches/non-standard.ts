import type { Patch } from './patch.js';

/**
 * Vendors' keywords and superseded names that css-tree's lexer knows. Grammars written for css-tree refer to them, so
 * they keep css-tree's names.
 */
export const nonStandard: readonly Patch[] = [
  {
    spec: 'https://github.com/mdn/browser-compat-data/tree/main/css/properties',
    properties: {
      display: '| <-non-standard-display>',
      font: '| <-non-standard-font>',
      'image-rendering': '| <-non-standard-image-rendering>',
      'overflow-x overflow-y': '| <-non-standard-overflow>',
      overflow: "<'overflow-block'>{1,2} | <-non-standard-overflow>",
    },
    types: {
      'box-size': '| <-non-standard-size>',
      color: '| <-non-standard-color>',
      'generic-family': '| <-non-standard-generic-family>',
      '-non-standard-color':
        '-webkit-link | -webkit-activelink | -webkit-focus-ring-color | -webkit-text | -moz-ButtonDefault | -moz-ButtonHoverFace | -moz-ButtonHoverText | -moz-CellHighlight | -moz-CellHighlightText | -moz-Combobox | -moz-ComboboxText | -moz-Dialog | -moz-DialogText | -moz-EvenTreeRow | -moz-OddTreeRow | -moz-Field | -moz-FieldText | -moz-html-CellHighlight | -moz-html-CellHighlightText | -moz-MenuHover | -moz-MenuHoverText | -moz-MenuBarText | -moz-MenuBarHoverText | -moz-nativehyperlinktext | -moz-hyperlinktext | -moz-activehyperlinktext | -moz-visitedhyperlinktext | -moz-default-color | -moz-default-background-color | -moz-mac-focusring',
      '-non-standard-display':
        '-webkit-box | -webkit-inline-box | -webkit-flex | -webkit-inline-flex | -moz-box | -moz-inline-box | -moz-inline-block | -moz-inline-stack | -moz-flex | -moz-inline-flex | -ms-flexbox | -ms-inline-flexbox | -ms-grid | -ms-inline-grid',
      '-non-standard-font':
        '-webkit-control | -webkit-small-control | -webkit-mini-control | -apple-system-body | -apple-system-headline | -apple-system-subheadline | -apple-system-caption1 | -apple-system-caption2 | -apple-system-footnote | -apple-system-short-body | -apple-system-short-headline | -apple-system-short-subheadline | -apple-system-short-caption1 | -apple-system-short-footnote | -apple-system-tall-body | -apple-system-title1 | -apple-system-title2 | -apple-system-title3 | -moz-button | -moz-field | -moz-list',
      '-non-standard-generic-family': '-apple-system | BlinkMacSystemFont',
      '-non-standard-image-rendering':
        '-webkit-optimize-contrast | -webkit-crisp-edges | -moz-crisp-edges | -o-crisp-edges',
      '-non-standard-overflow':
        'overlay | -moz-hidden-unscrollable | -moz-scrollbars-none | -moz-scrollbars-horizontal | -moz-scrollbars-vertical',
      '-non-standard-size':
        '-webkit-fill-available | -webkit-fit-content | -webkit-min-content | -webkit-max-content | -moz-available | -moz-fit-content | -moz-min-content | -moz-max-content | intrinsic | min-intrinsic',
    },
  },
  {
    spec: 'https://www.w3.org/TR/2024/WD-css-anchor-position-1-20240326/',
    properties: { 'position-try-options': "<'position-try-fallbacks'>" },
    types: { 'inset-area': '<position-area>' },
  },
  {
    spec: 'https://drafts.csswg.org/animation-triggers-1/#timeline-trigger-activation-range',
    properties: {
      'timeline-trigger-range-start timeline-trigger-range-end': "<'timeline-trigger-activation-range-start'>#",
      'timeline-trigger-exit-range-start timeline-trigger-exit-range-end': "<'timeline-trigger-active-range-start'>#",
      'timeline-trigger-exit-range': "<'timeline-trigger-active-range'>#",
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-values-4/#numeric-ranges',
    types: { 'number-zero-one': '<number [0,1]>', 'number-one-or-greater': '<number [1,∞]>' },
  },
];
