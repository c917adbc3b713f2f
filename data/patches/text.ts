import type { Patch } from './patch.js';

const fontVariants = [
  '<common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values>',
  '[ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ]',
  'stylistic( <font-feature-value-name> ) || historical-forms || styleset( <font-feature-value-name># )',
  'character-variant( <font-feature-value-name># ) || swash( <font-feature-value-name> )',
  'ornaments( <font-feature-value-name> ) || annotation( <font-feature-value-name> )',
  '<numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero',
  '<east-asian-variant-values> || <east-asian-width-values> || ruby',
  '[ sub | super ] || [ text | emoji | unicode ]',
];

/** Fonts, text, lists and generated content. */
export const text: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-fonts-4/#font-family-prop',
    properties: {
      'font-family': '[ <generic-family> | <family-name> ]#',
      'font-language-override': 'normal | <opentype-language>',
    },
    types: {
      'font-family-name': '<family-name>',
      'family-name': '<string> | <unquoted-family-name>',
      'unquoted-family-name': '<ident>+',
      'generic-family': '<generic-script-specific> | <generic-complete> | <generic-incomplete> | emoji | fangsong',
      'generic-script-specific': '<generic-font-script-specific>',
      'font-feature-value-name': '<custom-ident>',
      'opentype-language': '<string>',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-text-decor-3/#text-shadow-property',
    properties: { 'text-shadow': 'none | <shadow-t>#' },
    types: { 'shadow-t': '<color>? && <length>{2} <length [0,∞]>?' },
  },
  {
    spec: 'https://drafts.csswg.org/css-text-4/#text-justify-property',
    properties: { 'text-justify': '| distribute' },
  },
  { spec: 'https://drafts.csswg.org/css-ruby-1/#ruby-overhang', properties: { 'ruby-overhang': '| none' } },
  {
    spec: 'https://drafts.csswg.org/css-writing-modes-4/#svg-writing-mode',
    properties: { 'writing-mode': '| <svg-writing-mode>', 'text-orientation': '| sideways-right' },
    types: { 'svg-writing-mode': 'lr | lr-tb | rl | rl-tb | tb | tb-rl' },
  },
  {
    spec: 'https://drafts.csswg.org/css-counter-styles-3/#symbols-function',
    types: {
      'symbols()':
        'symbols( [ cyclic | symbolic | fixed ]? [ <string> | <image> ]+ | <symbols-type> [ <string> | <image> ]{2,} )',
    },
  },
  {
    // CSS 2 has `none` as a counter style, and browsers let a counter that is only read have any name.
    spec: 'https://drafts.csswg.org/css-lists-3/#counter-functions',
    types: {
      'counter()': 'counter( <custom-ident> , [ <counter-style> | none ]? )',
      'counters()': 'counters( <custom-ident> , <string> , [ <counter-style> | none ]? )',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-content-3/#quotes-property',
    properties: { quotes: 'auto | none | match-parent | [ <string> <string> ]+' },
  },
  {
    spec: 'https://drafts.csswg.org/css-gcpm-3/#running-elements',
    properties: {
      content: '| element( <custom-ident> , [ first | start | last | first-except ]? )',
      'string-set': 'none | [ <custom-ident> <content-list> ]#',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-speech-1/#voice-props-voice-family',
    types: { 'voice-family-name': '<family-name>', age: 'child | young | old', gender: 'male | female | neutral' },
  },
  {
    spec: 'https://www.w3.org/TR/CSS2/aural.html#speaking-props',
    properties: { speak: '| normal | none | spell-out | digits | literal-punctuation | no-punctuation' },
  },
  {
    // The draft's brackets keep each longhand's keywords together, where browsers and Level 3 take any order.
    spec: 'https://www.w3.org/TR/css-fonts-3/#font-variant-prop',
    properties: { 'font-variant': `normal | none | ${fontVariants.join(' || ')}` },
  },
];
