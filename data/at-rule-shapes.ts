/** What an at-rule's block holds. */
export type BlockContents =
  /** Whatever the place of the at-rule holds: rules, and in a style rule declarations too. */
  | 'group'
  /** Properties and nested rules, like a style rule. */
  | 'style'
  | 'keyframes'
  | 'descriptors'
  | 'properties'
  /** Descriptors, and properties under any other name. */
  | 'descriptors-and-properties'
  /** Names of the author's choice, each with a value that matches `entries`. */
  | 'entries';

/** Where an at-rule may stand and what follows its prelude. Its grammars are in grammars.generated.ts. */
export interface AtruleShape {
  /** Null if the rule takes no block. */
  readonly block: BlockContents | null;
  /** Whether the rule may end with a semicolon. */
  readonly statement?: true;
  /**
   * `sheet`: the top level alone. `rules`: also in a group rule. `nested`: also in a style rule. `style`: in a style
   * rule alone. A list names the at-rules that it must be a child of.
   */
  readonly place: 'sheet' | 'rules' | 'nested' | 'style' | readonly string[];
  /** The descriptors without which the rule is ignored. */
  readonly required?: readonly string[];
  readonly entries?: string;
}

const group: AtruleShape = { block: 'group', place: 'nested' };
const head: AtruleShape = { block: null, statement: true, place: 'sheet' };
const definition: AtruleShape = { block: null, statement: true, place: 'rules' };
const descriptors: AtruleShape = { block: 'descriptors', place: 'rules' };
// https://drafts.csswg.org/css-page-3/#margin-at-rules
const pageMargin: AtruleShape = { block: 'properties', place: ['page'] };
// https://drafts.csswg.org/css-fonts-4/#font-feature-values-syntax
const featureValue: AtruleShape = { block: 'entries', place: ['font-feature-values'], entries: '<integer [0,∞]>' };

/** Every at-rule, by its name in lower case without `@` or a vendor's prefix. Look names up with `Object.hasOwn`. */
export const atruleShapes: Readonly<Record<string, AtruleShape>> = {
  charset: head,
  import: head,
  namespace: head,

  container: group,
  document: group,
  else: group,
  layer: { block: 'group', statement: true, place: 'nested' },
  media: group,
  navigation: group,
  scope: { block: 'style', place: 'nested' },
  'starting-style': group,
  supports: group,
  'supports-condition': { block: 'style', place: 'rules' },
  when: group,

  'custom-media': definition,
  'custom-selector': definition,
  keyframes: { block: 'keyframes', place: 'rules' },

  // https://drafts.csswg.org/css-mixins-1/ A function also holds custom properties and conditional group rules.
  function: descriptors,
  mixin: { block: 'style', place: 'rules' },
  apply: { block: 'style', statement: true, place: 'style' },
  contents: { block: 'style', statement: true, place: 'style' },
  private: { block: 'properties', place: 'style' },

  'color-profile': { block: 'descriptors', place: 'rules', required: ['src'] },
  'counter-style': descriptors,
  'font-face': { block: 'descriptors', place: 'rules', required: ['font-family', 'src'] },
  'font-palette-values': { block: 'descriptors', place: 'rules', required: ['font-family'] },
  location: descriptors,
  'position-try': descriptors,
  property: { block: 'descriptors', place: 'rules', required: ['syntax', 'inherits'] },
  'view-transition': descriptors,
  viewport: descriptors,

  'font-feature-values': descriptors,
  annotation: featureValue,
  'character-variant': { block: 'entries', place: ['font-feature-values'], entries: '<integer [0,∞]>{1,2}' },
  'historical-forms': { block: 'entries', place: ['font-feature-values'], entries: '<integer [0,∞]>+' },
  ornaments: featureValue,
  styleset: { block: 'entries', place: ['font-feature-values'], entries: '<integer [0,∞]>+' },
  stylistic: featureValue,
  swash: featureValue,

  page: { block: 'descriptors-and-properties', place: 'rules' },
  'top-left-corner': pageMargin,
  'top-left': pageMargin,
  'top-center': pageMargin,
  'top-right': pageMargin,
  'top-right-corner': pageMargin,
  'right-top': pageMargin,
  'right-middle': pageMargin,
  'right-bottom': pageMargin,
  'bottom-right-corner': pageMargin,
  'bottom-right': pageMargin,
  'bottom-center': pageMargin,
  'bottom-left': pageMargin,
  'bottom-left-corner': pageMargin,
  'left-bottom': pageMargin,
  'left-middle': pageMargin,
  'left-top': pageMargin,
};
