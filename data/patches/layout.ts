import type { Patch } from './patch.js';

/** Sizes, positioning and the layout modes. */
export const layout: readonly Patch[] = [
  {
    spec: 'https://drafts.csswg.org/css-anchor-position-1/#anchor-pos',
    // Without the brackets the side would bind to the fallback, and could not come before the name.
    types: { 'anchor()': 'anchor( [ <anchor-name>? && <anchor-side> ] , <length-percentage>? )' },
    properties: {
      'inset-block-start inset-block-end inset-inline-start inset-inline-end': "<'top'>",
      // The plural keywords are the draft's legacy aliases.
      'position-visibility':
        'always | [ anchor-valid | anchors-valid ] || [ anchor-visible | anchors-visible ] || no-overflow',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-anchor-position-2/#container-rule-anchored',
    properties: { 'container-type': 'normal | [ size | inline-size ] || scroll-state || anchored' },
  },
  {
    spec: 'https://drafts.csswg.org/css-conditional-5/#container-name',
    properties: { 'container-name': 'none | <container-name>+' },
  },
  {
    // Browsers and the tests take the modifier first only.
    spec: 'https://drafts.csswg.org/css-align-3/#baseline-values',
    types: { 'baseline-position': '[ first | last ]? baseline' },
  },
  {
    // `anchor-size()` is for the sizing properties, and `flex-basis` is not one.
    spec: 'https://drafts.csswg.org/css-flexbox-1/#flex-basis-property',
    properties: { 'flex-basis': 'content | auto | <box-size>' },
  },
  {
    spec: 'https://drafts.csswg.org/css-grid-2/#line-placement',
    types: {
      'grid-line':
        'auto | <line-name> | [ <integer [-∞,-1]> | <integer [1,∞]> ] && <line-name>? | span && [ <integer [1,∞]> || <line-name> ]',
      'line-names': "'[' <line-name>* ']'",
      'line-name': '<custom-ident>',
    },
  },
  {
    // Level 3 lets intrinsic sizes repeat too. A flexible one still needs a fixed minimum, as in Level 2.
    spec: 'https://drafts.csswg.org/css-grid-3/#masonry-intrinsic-repeat',
    types: {
      'auto-repeat': 'repeat( [ auto-fill | auto-fit ] , [ <line-names>? <auto-repeat-size> ]+ <line-names>? )',
      'auto-repeat-size':
        '<fixed-size> | <inflexible-breadth> | minmax( <inflexible-breadth>#{2} ) | fit-content( <length-percentage [0,∞]> )',
    },
  },
  {
    // `auto-fill` may repeat line names once in a subgrid.
    spec: 'https://drafts.csswg.org/css-grid-2/#auto-repeat',
    types: {
      'line-name-list':
        '[ <line-names> | <name-repeat> ]+ | [ <line-names> | <name-repeat> ]* repeat( auto-fill , <line-names>+ ) [ <line-names> | <name-repeat> ]*',
      'name-repeat': 'repeat( <integer [1,∞]> , <line-names>+ )',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-sizing-3/#column-sizing',
    properties: {
      'column-width': 'auto | <length [0,∞]> | min-content | max-content | fit-content( <length-percentage [0,∞]> )',
    },
  },
  {
    spec: 'https://drafts.csswg.org/css-overflow-3/#valdef-overflow-overlay',
    properties: { 'overflow-x overflow-y overflow-block overflow-inline': '| overlay' },
  },
  {
    spec: 'https://drafts.csswg.org/css-overflow-5/#scroll-marker-group-property',
    properties: { 'scroll-marker-group': 'none | [ before | after ] [ links | tabs ]?' },
  },
  { spec: 'https://drafts.csswg.org/css-viewport/#zoom-property', properties: { zoom: '| normal' } },
];
