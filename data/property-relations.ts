// What @webref/css does not say about how properties share storage. test/browser/transform/property-relations.test.js
// checks the compiled result against Chromium.

const flowRelative = { before: 'block-start', after: 'block-end', start: 'inline-start', end: 'inline-end' };

/** Old names that some browser treats as another property. A prefixed name whose base is a property needs no entry. */
export const aliases: Record<string, string> = {
  ...Object.fromEntries(
    Object.entries(flowRelative).flatMap(([old, side]) => [
      [`margin-${old}`, `margin-${side}`],
      [`padding-${old}`, `padding-${side}`],
      ...['', '-color', '-style', '-width'].map((part) => [`border-${old}${part}`, `border-${side}${part}`]),
    ]),
  ),
  'logical-width': 'inline-size',
  'logical-height': 'block-size',
  'min-logical-width': 'min-inline-size',
  'min-logical-height': 'min-block-size',
  'max-logical-width': 'max-inline-size',
  'max-logical-height': 'max-block-size',
  // https://drafts.csswg.org/css-break/#page-break-properties
  'page-break-before': 'break-before',
  'page-break-after': 'break-after',
  'page-break-inside': 'break-inside',
  'column-break-before': 'break-before',
  'column-break-after': 'break-after',
  'column-break-inside': 'break-inside',
  // https://drafts.csswg.org/css-writing-modes/#glyph-orientation
  'glyph-orientation-vertical': 'text-orientation',
  'text-combine': 'text-combine-upright',
  'font-smoothing': 'font-smooth',
  'osx-font-smoothing': 'font-smooth',
  'flex-align': 'align-items',
  'flex-item-align': 'align-self',
  'flex-line-pack': 'align-content',
  'flex-negative': 'flex-shrink',
  'flex-order': 'order',
  'flex-pack': 'justify-content',
  'flex-positive': 'flex-grow',
  'flex-preferred-size': 'flex-basis',
};

/** Longhands that a shorthand resets in some browser, beyond those in @webref/css. */
export const alsoResets: Record<string, string[]> = {
  columns: ['column-wrap'],
  'font-synthesis': ['font-synthesis-position'],
  'view-timeline': ['view-timeline-inset'],
  'white-space': ['white-space-trim', 'text-wrap-style'],
  'text-box': ['text-box-trim', 'text-box-edge'],
  'border-spacing': ['-webkit-border-horizontal-spacing', '-webkit-border-vertical-spacing'],
  'mask-position': ['-webkit-mask-position-x', '-webkit-mask-position-y'],
  'mask-repeat': ['-webkit-mask-repeat-x', '-webkit-mask-repeat-y'],
  'background-repeat': ['background-repeat-x', 'background-repeat-y'],
  'transform-origin': ['-webkit-transform-origin-x', '-webkit-transform-origin-y', '-webkit-transform-origin-z'],
  'perspective-origin': ['-webkit-perspective-origin-x', '-webkit-perspective-origin-y'],
  'rule-inset-cap': ['row-rule-inset-cap'],
  'rule-inset-junction': ['row-rule-inset-junction'],
  'rule-visibility-items': ['row-rule-visibility-items'],
};
