import type { Patch } from './patch.js';

/** The basic types that the specs define in prose. */
export const values: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-values-4/#url-modifiers',
    types: {
      'url()': 'url( <string> <url-modifiers>? ) | <url-token>',
      'src()': 'src( <string> <url-modifiers>? )',
      'url-modifiers': '<url-modifier>+',
      'url-modifier': '<request-url-modifier> | <param()> | <ident> | <function-token> <any-value>? )',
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
  {
    spec: 'https://drafts.csswg.org/css-values-5/#calc-size',
    types: {
      'intrinsic-size-keyword': 'min-content | max-content | fit-content',
      'size-keyword': 'auto | content | stretch | contain | <intrinsic-size-keyword>',
    },
  },
  { spec: 'https://drafts.csswg.org/css-values-5/#attr-notation', types: { 'attr-fallback': '<any-value>' } },
  {
    spec: 'https://drafts.csswg.org/selectors-4/#forgiving-selector',
    types: { 'forgiving-selector-list forgiving-relative-selector-list': '<any-value>?' },
  },
];
