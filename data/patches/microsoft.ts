import type { Patch } from './patch.js';

const tweenerAlignment = 'start | end | center | baseline | stretch';

/** What Internet Explorer, the old Edge and the old Opera took beyond the standards. */
export const microsoft: readonly Patch[] = [
  {
    spec: 'https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/',
    properties: {
      '-ms-flex-align': tweenerAlignment,
      '-ms-flex-item-align': `auto | ${tweenerAlignment}`,
      '-ms-flex-line-pack': "<'-ms-flex-pack'> | stretch",
      '-ms-flex-pack': 'start | end | center | justify | distribute',
      '-ms-flex-positive -ms-flex-negative': '<number [0,∞]>',
      '-ms-flex-order': '<integer>',
      '-ms-flex-preferred-size': "<'flex-basis'>",
      '-ms-flex-wrap': "<'flex-wrap'> | none",
    },
  },
  {
    spec: 'https://www.w3.org/TR/2011/WD-css3-grid-layout-20110407/',
    properties: {
      '-ms-grid-columns -ms-grid-rows': "none | [ <track-size> | ( <track-size>+ ) '[' <integer [1,∞]> ']' ]+",
      '-ms-grid-column -ms-grid-row -ms-grid-column-span -ms-grid-row-span': '<integer [1,∞]>',
      '-ms-grid-column-align -ms-grid-row-align': 'start | end | center | stretch',
    },
  },
  {
    spec: 'https://learn.microsoft.com/previous-versions/windows/internet-explorer/ie-developer/platform-apis/ms530752(v=vs.85)',
    properties: { filter: '| <-ms-filter-function-list>' },
    types: {
      '-ms-filter-function-list': '<-ms-filter-function>+',
      '-ms-filter-function': '<-ms-filter-function-progid> | <-ms-filter-function-legacy>',
      '-ms-filter-function-progid': "progid : [ <ident-token> '.' ]* <function-token> <any-value>? )",
      '-ms-filter-function-legacy': ['alpha', 'chroma', 'dropshadow', 'glow', 'shadow', 'wave']
        .map((name) => `${name}( <-ms-filter-argument># )`)
        .join(' | '),
      '-ms-filter-argument': "<ident-token> '=' [ <number> | <ident-token> | <hash-token> | <string> ]",
    },
  },
  {
    spec: 'https://developer.mozilla.org/docs/Web/CSS/Microsoft_Extensions',
    properties: {
      'behavior -ms-behavior': 'none | <url>+',
      cursor: '| hand',
      'scrollbar-3dlight-color scrollbar-arrow-color scrollbar-base-color scrollbar-darkshadow-color': '<color>',
      'scrollbar-face-color scrollbar-highlight-color scrollbar-shadow-color scrollbar-track-color': '<color>',
      '-ms-hyphenate-limit-last': "<'hyphenate-limit-last'>",
      '-ms-interpolation-mode': 'nearest-neighbor | bicubic',
      '-ms-text-combine-horizontal': "<'text-combine-upright'>",
      '-ms-touch-action': "<'touch-action'> | double-tap-zoom",
      '-ms-user-select': '| auto | all',
      '-ms-writing-mode': "<'writing-mode'> | bt-rl | tb-lr | bt-lr | lr-bt | rl-bt",
      'white-space': '| -o-pre-wrap',
    },
  },
];
