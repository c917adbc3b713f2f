import type { Patch } from './patch.js';

const oldBox = 'border | padding | content';

/** What Chromium and Safari take beyond the standards. A prefixed name with no entry has its standard grammar. */
export const webkit: readonly Patch[] = [
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/WebKit_Extensions',
    properties: {
      'app-region -webkit-app-region': 'none | drag | no-drag',
      '-webkit-border-horizontal-spacing -webkit-border-vertical-spacing': '<length [0,∞]>',
      '-webkit-box-reflect': "none | [ above | below | left | right ] [ <length-percentage> <'border-image'>? ]?",
      '-webkit-column-break-after -webkit-column-break-before': 'auto | always | avoid',
      '-webkit-column-break-inside': 'auto | avoid',
      '-webkit-font-smoothing': 'auto | none | antialiased | subpixel-antialiased',
      '-webkit-line-break': "<'line-break'> | after-white-space",
      '-webkit-locale': 'auto | <string>',
      '-webkit-logical-width -webkit-logical-height -webkit-min-logical-width -webkit-min-logical-height': "<'width'>",
      '-webkit-max-logical-width -webkit-max-logical-height': "<'max-width'>",
      '-webkit-margin-before -webkit-margin-after -webkit-margin-start -webkit-margin-end': "<'margin-top'>",
      '-webkit-padding-before -webkit-padding-after -webkit-padding-start -webkit-padding-end': "<'padding-top'>",
      '-webkit-perspective': "<'perspective'> | <number [0,∞]>",
      '-webkit-perspective-origin-x -webkit-transform-origin-x': 'left | center | right | <length-percentage>',
      '-webkit-perspective-origin-y -webkit-transform-origin-y': 'top | center | bottom | <length-percentage>',
      '-webkit-transform-origin-z': '<length>',
      '-webkit-transform': 'none | [ <transform-function> | perspective( <number [0,∞]> ) ]+',
      '-webkit-print-color-adjust': "<'print-color-adjust'>",
      '-webkit-rtl-ordering': 'logical | visual',
      '-webkit-ruby-position': 'before | after | inter-character',
      '-webkit-text-combine': 'none | horizontal',
      '-webkit-text-decorations-in-effect': "<'text-decoration-line'>",
      '-webkit-text-orientation': "<'text-orientation'> | vertical-right",
      '-webkit-text-security': 'none | disc | circle | square',
      '-webkit-user-drag': 'auto | none | element',

      appearance: '| slider-vertical',
      'font-size': '| -webkit-xxx-large',
      'overflow-anchor': '| visible',
      'outline-color': '| -webkit-focus-ring-color',
      position: '| -webkit-sticky',
      resize: '| auto',
      'text-align': '| -webkit-auto | -webkit-left | -webkit-center | -webkit-right | -webkit-match-parent',
      'unicode-bidi': '| -webkit-isolate | -webkit-isolate-override | -webkit-plaintext',
      'vertical-align': '| -webkit-baseline-middle',
    },
    types: { 'cursor-predefined': '| -webkit-grab | -webkit-grabbing | -webkit-zoom-in | -webkit-zoom-out' },
  },
  {
    // The standard property kept few of these. Resets still name them under the prefix.
    spec: 'https://developer.mozilla.org/docs/Web/CSS/appearance#non-standard_values',
    properties: {
      '-webkit-appearance':
        "<'appearance'> | push-button | square-button | button-bevel | default-button | inner-spin-button | listitem | caret | menulist-text | menulist-textfield | slider-horizontal | sliderthumb-horizontal | sliderthumb-vertical | searchfield-cancel-button | searchfield-decoration | searchfield-results-button | searchfield-results-decoration | media-slider | media-sliderthumb | media-volume-slider | media-volume-sliderthumb | -apple-pay-button",
    },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/-webkit-mask-composite',
    properties: {
      '-webkit-background-clip': `[ <bg-clip> | ${oldBox} ]#`,
      '-webkit-background-origin': `[ <visual-box> | ${oldBox} ]#`,
      '-webkit-mask':
        '[ <mask-reference> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <-webkit-mask-box> || [ <-webkit-mask-box> | text | no-clip ] || <compositing-operator> || <masking-mode> ]#',
      '-webkit-mask-box-image': "<'border-image'>",
      '-webkit-mask-clip': '[ <-webkit-mask-box> | text | no-clip ]#',
      // Firefox reads the prefixed name as the standard one.
      '-webkit-mask-composite': '[ <composite-style> | plus-lighter | <compositing-operator> ]#',
      '-webkit-mask-origin': '<-webkit-mask-box>#',
      '-webkit-mask-position': '<bg-position>#',
      '-webkit-mask-position-x': "<'background-position-x'>#",
      '-webkit-mask-position-y': "<'background-position-y'>#",
    },
    types: { '-webkit-mask-box': `<coord-box> | ${oldBox}`, '-webkit-mask-box-repeat': 'repeat | stretch | round' },
  },
  {
    spec: 'https://www.w3.org/TR/2009/WD-css3-flexbox-20090723/',
    properties: {
      'box-direction': 'normal | reverse',
      'box-orient': 'horizontal | vertical | inline-axis | block-axis',
      'box-ordinal-group': '<integer [1,∞]>',
    },
  },
  {
    spec: 'https://developer.apple.com/library/archive/documentation/AppleApplications/Reference/SafariCSSRef/Articles/StandardCSSProperties.html',
    properties: {
      '-apple-pay-button-style': 'white | white-outline | black',
      '-apple-pay-button-type':
        'plain | buy | set-up | donate | check-out | book | subscribe | reload | add-money | top-up | order | rent | support | contribute | tip | continue',
      '-webkit-column-axis': 'horizontal | vertical | auto',
      '-webkit-column-progression': 'normal | reverse',
      '-webkit-cursor-visibility': 'auto | auto-hide',
      '-webkit-hyphenate-limit-after -webkit-hyphenate-limit-before': 'auto | <integer [0,∞]>',
      '-webkit-line-align': 'none | edges',
      '-webkit-line-box-contain':
        'none | block || inline || font || glyphs || replaced || inline-box || initial-letter',
      '-webkit-line-grid': 'none | <custom-ident>',
      '-webkit-margin-collapse': "<'-webkit-margin-top-collapse'>{1,2}",
      '-webkit-margin-top-collapse -webkit-margin-bottom-collapse': 'collapse | discard | separate',
      '-webkit-mask-source-type': '[ auto | alpha | luminance ]#',
      '-webkit-nbsp-mode': 'normal | space',
      '-webkit-text-zoom': 'normal | reset',
      '-webkit-user-select': "<'user-select'>",
    },
  },
  {
    // Safari has the shorthand as this draft gave it, and resets still set it.
    spec: 'https://www.w3.org/TR/2013/CR-css-text-decor-3-20130801/#text-decoration-skip-property',
    properties: {
      'text-decoration-skip':
        '| objects || [ spaces | leading-spaces || trailing-spaces ] || ink || edges || box-decoration',
    },
  },
  {
    // Safari has these, which the drafts have since dropped or renamed.
    spec: 'https://github.com/mdn/browser-compat-data/tree/main/css/properties',
    properties: {
      'flow-tolerance': "<'fit-tolerance'>",
      'margin-trim': 'none | block || inline | block-start || inline-start || block-end || inline-end',
    },
  },
  {
    spec: 'https://www.w3.org/TR/epub-33/#css-prefixes',
    properties: {
      '-epub-text-combine': "<'-webkit-text-combine'>",
      '-epub-text-combine-horizontal': "<'text-combine-upright'>",
      '-epub-text-orientation': "<'-webkit-text-orientation'>",
    },
  },
];
