import type { Patch } from './patch.js';

const sides = 'top right bottom left';
const logical = (prefix: string): string =>
  ['block', 'block-start', 'block-end', 'inline', 'inline-start', 'inline-end']
    .map((side) => `${prefix}-${side}`)
    .join(' ');
const sizes = ['width', 'height', 'block-size', 'inline-size']
  .map((size) => `${size} min-${size} max-${size}`)
  .join(' ');
const margins = `margin margin-top margin-right margin-bottom margin-left ${logical('margin')}`;

/** Descriptors that have the grammar of the property of the same name. */
function asProperties(names: string): Record<string, string> {
  return Object.fromEntries(names.split(' ').map((name) => [name, `<'${name}'>`]));
}

/** Preludes and descriptors. */
export const atRules: readonly Patch[] = [
  { spec: 'https://drafts.csswg.org/css-syntax-3/#charset-rule', atrules: { charset: { prelude: '<string>' } } },
  {
    spec: 'https://drafts.csswg.org/css-cascade-6/#at-import',
    atrules: {
      import: {
        prelude:
          '[ <url> | <string> ] [ [ layer | <layer()> ] || [ scope | scope( <scope-start> | <scope-boundaries> ) ] || <supports-import-condition> ]? <media-query-list>?',
      },
      layer: { prelude: '<layer-name>#?' },
    },
    // A restriction checks these as selectors.
    types: { 'scope-start scope-end': '<any-value>' },
  },
  {
    spec: 'https://drafts.csswg.org/mediaqueries-5/#mq-syntax',
    atrules: {
      media: { prelude: '<media-query-list>?' },
      'custom-media': { prelude: '<extension-name> [ true | false | <media-query-list> ]' },
    },
    types: { 'extension-name': '<dashed-ident>', 'mq-boolean': '<integer [0,1]>' },
  },
  {
    spec: 'https://drafts.csswg.org/css-conditional-5/#container-rule',
    types: {
      'size-feature scroll-state-feature anchored-feature': '<mf-plain> | <mf-boolean> | <mf-range>',
      'query-in-parens': '| anchored( <anchored-query> )',
      'style-condition': '<style-query>',
      'style-feature-name': '<ident>',
      'style-feature-value': '<declaration-value>',
      'supports-condition-name': '<extension-name>',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-conditional-5/#when-rule',
    types: { 'boolean-condition': '<boolean-expr[ <media()> | <supports()> ]>' },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/@document',
    atrules: {
      document: {
        prelude:
          '[ <url> | url-prefix( <any-value>? ) | domain( <any-value> ) | media-document( <any-value> ) | regexp( <string> ) ]#',
      },
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-fonts-4/#font-face-rule',
    types: { 'font-src-list': '<font-src>#' },
    atrules: {
      'font-face': {
        descriptors: {
          'font-stretch': "auto | <'font-width'>{1,2}",
          'font-variation-settings': "<'font-variation-settings'>",
          'font-language-override': "<'font-language-override'>",
          // CSS Fonts 3 had it, and Chromium still does.
          'font-variant': "<'font-variant'>",
        },
      },
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-counter-styles-3/#the-counter-style-rule',
    atrules: {
      'counter-style': {
        descriptors: { 'speak-as': 'auto | bullets | numbers | words | spell-out | <counter-style-name>' },
      },
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-anchor-position-1/#accepted-position-try-properties',
    atrules: {
      'position-try': {
        descriptors: asProperties(
          `${sides} inset ${logical('inset')} ${margins} ${sizes} align-self justify-self place-self position-anchor position-area`,
        ),
      },
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-mixins-1/#defining-custom-functions',
    // `image-set()` has another `type()`, which its grammar spells out.
    types: { 'dashed-function': '<function-token> <any-value>? )', 'type()': 'type( <syntax> )' },
  },
  {
    spec: 'https://drafts.css-houdini.org/css-properties-values-api-1/#the-syntax-descriptor',
    atrules: { property: { descriptors: { syntax: '<syntax-string>' } } },
  },
  {
    spec: 'https://www.w3.org/TR/2016/WD-css-device-adapt-1-20160329/#atviewport-rule',
    atrules: {
      viewport: {
        descriptors: {
          'min-width max-width min-height max-height': '<viewport-length> | device-width | device-height',
          'width height': '[ <viewport-length> | device-width | device-height ]{1,2}',
          'zoom min-zoom max-zoom': 'auto | <number [0,∞]> | <percentage [0,∞]>',
          'user-zoom': 'zoom | fixed',
          orientation: 'auto | portrait | landscape',
        },
      },
    },
  },
  {
    spec: 'https://compat.spec.whatwg.org/#css-at-rules',
    atrules: { '-webkit-keyframes': { prelude: '<keyframes-name>' } },
  },
  {
    spec: 'https://drafts.csswg.org/css-navigation-1/#at-ruledef-location',
    atrules: {
      location: {
        prelude: '<dashed-ident>',
        descriptors: {
          pattern: '<url-pattern()>',
          'base-url': 'stylesheet | document | <url>',
          'protocol hostname port pathname search hash': '<string>',
        },
      },
    },
  },
  {
    // Browsers parse these descriptors as properties too, and tools meet them as plain declarations.
    spec: 'https://drafts.csswg.org/css-page-3/#page-size-prop',
    properties: {
      size: '| <page-size> || [ portrait | landscape ]',
      'page-orientation': 'upright | rotate-left | rotate-right',
      'page-margin-safety': 'none | clamp | add',
    },
  },
  {
    spec: 'https://drafts.csswg.org/cssom/#csspagedescriptors',
    atrules: { page: { descriptors: asProperties('margin margin-top margin-right margin-bottom margin-left') } },
  },
];
