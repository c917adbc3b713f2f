/** How a shorthand's value is laid out over its parts, which come from data/properties.generated.ts. */
export interface ShorthandForm {
  /** `repeat`: by position, copying what is left out. `any-order`: told apart by type. `spaces`, `slashes`: in order. */
  readonly layout: 'repeat' | 'any-order' | 'spaces' | 'slashes';
  /** For `any-order`, the keyword that a part gets if it is left out, or null where browsers differ. */
  readonly omitted?: ReadonlyArray<string | null>;
  /** It came later than its parts, or later took a value for each. */
  readonly isLate?: true;
  /** It also resets properties that are not its parts. */
  readonly resetsMore?: true;
}

const repeat: ShorthandForm = { layout: 'repeat' };
const lateRepeat: ShorthandForm = { layout: 'repeat', isLate: true };
const line: ShorthandForm = { layout: 'any-order', omitted: ['medium', 'none', 'currentcolor'] };

/** The shorthands that the minifier writes, in the order in which it tries them. */
export const shorthandForms: Readonly<Record<string, ShorthandForm>> = {
  margin: repeat,
  'margin-block': lateRepeat,
  'margin-inline': lateRepeat,
  padding: repeat,
  'padding-block': lateRepeat,
  'padding-inline': lateRepeat,
  inset: lateRepeat,
  'inset-block': lateRepeat,
  'inset-inline': lateRepeat,
  'scroll-margin': repeat,
  'scroll-padding': repeat,
  'border-radius': repeat,
  'border-width': repeat,
  'border-style': repeat,
  'border-color': repeat,
  'border-top': line,
  'border-right': line,
  'border-bottom': line,
  'border-left': line,
  'border-block-start': line,
  'border-block-end': line,
  'border-inline-start': line,
  'border-inline-end': line,
  border: { ...line, resetsMore: true },
  outline: { layout: 'any-order', omitted: ['medium', 'none', null] },
  overflow: lateRepeat,
  gap: lateRepeat,
  'place-content': lateRepeat,
  'place-items': lateRepeat,
  'place-self': lateRepeat,
  'flex-flow': { layout: 'any-order', omitted: ['row', 'nowrap'] },
  flex: { layout: 'spaces' },
  'grid-row': { layout: 'slashes' },
  'grid-column': { layout: 'slashes' },
  'grid-area': { layout: 'slashes' },
};

/** Shorthands besides those that every browser expands as the specs say. `text-align`, for one, is not among them. */
export const otherDependableShorthands = ['background', 'background-position', 'font'];
