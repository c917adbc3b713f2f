import type { Patch } from './patch.js';

/** The basic types that the specs define in prose. */
export const values: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-values-4/#url-modifiers',
    types: {
      'url()': 'url( <string> <url-modifiers>? ) | <url-token>',
      'src()': 'src( <string> <url-modifiers>? )',
      'url-modifiers': '<url-modifier>+',
      'url-modifier': '<request-url-modifier> | <param()> | <unknown-url-modifier>',
      'unknown-url-modifier': '<ident> | <function-token> <any-value>? )',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-syntax-3/#typedef-declaration-list',
    types: {
      declaration: "<ident-token> : <declaration-value>? [ '!' important ]?",
      'declaration-list': '[ <declaration>? ; ]* <declaration>?',
      'unicode-range-token': '<urange>',
      'an+b': '<an-plus-b>',
    },
  },
  { spec: 'https://drafts.csswg.org/css-values-5/#attr-notation', types: { 'attr-fallback': '<any-value>' } },
  {
    spec: 'https://drafts.csswg.org/selectors-4/#forgiving-selector',
    types: { 'forgiving-selector-list forgiving-relative-selector-list': '<any-value>?' },
  },
  {
    // No grammar names these, but css-tree has them.
    spec: 'https://drafts.csswg.org/selectors-4/#grammar',
    types: {
      'complex-real-selector': '<compound-selector> [ <combinator>? <compound-selector> ]*',
      'complex-real-selector-list': '<complex-real-selector>#',
      'relative-real-selector': '<combinator>? <complex-real-selector>',
      'relative-real-selector-list': '<relative-real-selector>#',
      'simple-selector': '<type-selector> | <subclass-selector>',
      'simple-selector-list': '<simple-selector>#',
    },
  },
  {
    // The data packages repeat a CSS-wide keyword from CSS 2, which would make it valid inside other values.
    spec: 'https://drafts.csswg.org/css-values-4/#common-keywords',
    properties: {
      'page-break-after page-break-before': 'auto | always | avoid | left | right | recto | verso',
      'page-break-inside': 'auto | avoid',
      'z-index': 'auto | <integer>',
    },
  },
];
