// What the specs' index does not say about pseudos. Names are separated by spaces, and a functional one ends in `()`.

/** https://webkit.org/blog/363/styling-scrollbars/ */
const SCROLLBAR_STATES =
  'horizontal vertical decrement increment start end double-button single-button no-button corner-present';

/** Pseudo-classes that an engine ships outside the specs, by prefix. */
export const EXTRA_PSEUDO_CLASSES: Readonly<Record<string, string>> = {
  '': `${SCROLLBAR_STATES} window-inactive granted target-within unbounded`,
  '-webkit-': 'any() any-link autofill drag full-page-media full-screen full-screen-ancestor',
  '-moz-':
    'any() any-link broken drag-over first-node focusring full-screen handler-blocked handler-crashed ' +
    'handler-disabled last-node loading locale-dir() meter-optimum meter-sub-optimum meter-sub-sub-optimum ' +
    'only-whitespace placeholder placeholder-shown read-only read-write submit-invalid suppressed ui-invalid ' +
    'ui-valid user-disabled window-inactive',
  '-ms-': 'fullscreen input-placeholder keyboard-active lang()',
  '-o-': 'prefocus',
};

/** Likewise for pseudo-elements. Every `::-webkit-` name is valid: https://drafts.csswg.org/selectors-4/#compat */
export const EXTRA_PSEUDO_ELEMENTS: Readonly<Record<string, string>> = {
  '': 'permission-icon select-listbox',
  '-moz-':
    'color-swatch focus-inner focus-outer list-bullet list-number meter-bar page page-sequence placeholder ' +
    'progress-bar range-progress range-thumb range-track scrolled-page-sequence selection',
  '-ms-':
    'backdrop browse check clear expand fill fill-lower fill-upper input-placeholder reveal thumb ticks-after ' +
    'ticks-before tooltip track value',
};

/** The `::-webkit-` names that match something in Chromium or WebKit. `media-` starts many more. */
export const WEBKIT_PSEUDO_ELEMENTS =
  'calendar-picker-indicator caps-lock-indicator clear-button color-swatch color-swatch-wrapper ' +
  'contacts-auto-fill-button credentials-auto-fill-button credit-card-auto-fill-button date-and-time-value ' +
  'datetime-edit datetime-edit-ampm-field datetime-edit-day-field datetime-edit-fields-wrapper ' +
  'datetime-edit-hour-field datetime-edit-meridiem-field datetime-edit-millisecond-field datetime-edit-minute-field ' +
  'datetime-edit-month-field datetime-edit-second-field datetime-edit-text datetime-edit-week-field ' +
  'datetime-edit-year-field details-marker file-upload-button inner-spin-button input-placeholder list-button ' +
  'meter-bar meter-even-less-good-value meter-inner-element meter-optimum-value meter-suboptimum-value ' +
  'outer-spin-button progress-bar progress-inner-element progress-value resizer scrollbar scrollbar-button ' +
  'scrollbar-corner scrollbar-thumb scrollbar-track scrollbar-track-piece search-cancel-button search-decoration ' +
  'search-results-button search-results-decoration slider-container slider-runnable-track slider-thumb ' +
  'strong-password-auto-fill-button textfield-decoration-container';

/** Pseudo-elements that may have one colon. https://drafts.csswg.org/selectors-4/#single-colon-pseudos */
export const SINGLE_COLON_PSEUDO_ELEMENTS = 'before after first-line first-letter';

/** Pseudo-classes that depend on the tree, or belong to one pseudo-element, and so cannot follow `::part()`. */
export const NOT_STATES =
  'root scope empty first-child last-child only-child first-of-type last-of-type only-of-type nth-child() ' +
  'nth-last-child() nth-of-type() nth-last-of-type() nth-col() nth-last-col() has() has-slotted host host() ' +
  `host-context() current current() -webkit-any() ${SCROLLBAR_STATES}`;

/** Pseudo-elements that reach other elements, and so cannot follow `::part()`. */
export const NOT_AFTER_ELEMENT = 'part() slotted() cue()';

const USER_ACTIONS = 'hover active focus focus-visible focus-within';

const VIEW_TRANSITION_PARTS =
  'view-transition-group() view-transition-group-children() view-transition-image-pair() view-transition-old() ' +
  'view-transition-new()';

const FORM_CONTROL_PARTS =
  'clear-icon color-swatch field-component field-content field-separator reveal-icon slider-fill slider-thumb ' +
  'slider-track step-control step-down step-up';

/** https://drafts.csswg.org/css-pseudo-4/#element-backed */
const ELEMENT_BACKED = `details-content picker() permission-icon select-listbox ${FORM_CONTROL_PARTS}`;

/** https://drafts.csswg.org/css-pseudo-4/#treelike */
const TREE_ABIDING =
  'before after marker placeholder backdrop checkmark picker-icon interest-button file-selector-button ' +
  `view-transition ${VIEW_TRANSITION_PARTS} ${ELEMENT_BACKED}`;

/**
 * What may follow a pseudo-element, or one with a vendor's prefix. `*` stands for all but `NOT_STATES` or
 * `NOT_AFTER_ELEMENT`. Nothing may follow one that is not here.
 * https://drafts.csswg.org/selectors-4/#pseudo-element-states
 */
export const FOLLOWERS: ReadonlyArray<readonly [after: string, pseudoClasses: string, pseudoElements: string]> = [
  [`part() ${ELEMENT_BACKED}`, '*', '*'],
  ['slotted()', '', TREE_ABIDING],
  ['before after', '', 'marker'],
  ['column', '', 'scroll-marker'],
  ['nth-fragment()', '', 'before after first-line first-letter'],
  ['cue file-selector-button -webkit-', USER_ACTIONS, ''],
  ['-moz- -ms-', '*', ''],
  ['scroll-button()', `${USER_ACTIONS} enabled disabled`, ''],
  ['scroll-marker', `${USER_ACTIONS} target-current target-before target-after`, ''],
  ['scroll-marker-group', 'hover focus-within', ''],
  ['search-text', 'current', ''],
  ['selection', 'window-inactive -moz-window-inactive', ''],
  [VIEW_TRANSITION_PARTS, 'only-child', ''],
  [
    '-webkit-scrollbar -webkit-scrollbar-button -webkit-scrollbar-corner -webkit-scrollbar-thumb ' +
      '-webkit-scrollbar-track -webkit-scrollbar-track-piece -webkit-resizer',
    `${SCROLLBAR_STATES} window-inactive hover active enabled disabled`,
    '',
  ],
];

/** What a functional pseudo takes. One that is not here takes anything. */
export const ARGUMENTS = {
  forgivingSelectors: 'is() where()',
  selectors: 'not() matches()',
  relativeSelectors: 'has()',
  compounds: '-webkit-any() -moz-any() current()',
  compound: 'host() host-context() slotted()',
  cueSelectors: 'cue() cue-region()',
  nthOf: 'nth-child() nth-last-child()',
  nth: 'nth-of-type() nth-last-of-type() nth-col() nth-last-col() nth-fragment()',
  name: 'dir() state() highlight() -moz-locale-dir()',
  names: 'part()',
  nameList: 'active-view-transition-type()',
  languages: 'lang() -ms-lang()',
  integers: 'heading()',
  control: 'picker()',
  direction: 'scroll-button()',
  transitionName: VIEW_TRANSITION_PARTS,
} as const;

/** https://drafts.csswg.org/css-forms-1/#picker-pseudo */
export const PICKER_CONTROLS = 'select';

/** https://drafts.csswg.org/css-overflow-5/#typedef-scroll-button-direction */
export const SCROLL_DIRECTIONS = '* up down left right block-start block-end inline-start inline-end prev next';
