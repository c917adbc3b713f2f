// Values that have a shorter spelling with the same computed value.

type Table<Value> = Readonly<Record<string, Value>>;

const repeats = { 'repeat no-repeat': 'repeat-x', 'no-repeat repeat': 'repeat-y' };

/** By property: a whole value, or one item of its comma-separated list, and its synonym. */
export const synonyms: Table<Table<string>> = {
  'font-weight': { normal: '400', bold: '700' },
  background: { '#0000': 'none', transparent: 'none', 'none #0000': 'none', '#0000 none': 'none' },
  'background-repeat': repeats,
  'mask-repeat': repeats,
  'grid-auto-flow': { 'row dense': 'dense', 'dense row': 'dense' },
  'flex-flow': { 'row wrap': 'wrap', 'row nowrap': 'row', 'column nowrap': 'column' },
  display: {
    'block flow': 'block',
    'block flow-root': 'flow-root',
    'block flex': 'flex',
    'block grid': 'grid',
    'block table': 'table',
    'inline flow': 'inline',
    'inline flow-root': 'inline-block',
    'inline flex': 'inline-flex',
    'inline grid': 'inline-grid',
    'inline table': 'inline-table',
  },
};

/** Properties whose second value is a copy of the first if left out, besides the shorthands of that layout. */
export const repeatingPairs = [
  'background-repeat',
  'mask-repeat',
  'border-spacing',
  'border-top-left-radius',
  'border-top-right-radius',
  'border-bottom-right-radius',
  'border-bottom-left-radius',
  'overscroll-behavior',
];

/** Where a length stays as it is written: Internet Explorer drops a `flex` with a bare `0`, and Chromium the other. */
export const literalLengthProperties = ['flex', '-ms-flex', 'overflow-clip-margin'];

/** Properties whose value is a list of `<position>`s. */
export const positionProperties = [
  'background-position',
  'mask-position',
  'object-position',
  'transform-origin',
  'perspective-origin',
];

/** A `cubic-bezier()` is not here, as it computes to itself. https://drafts.csswg.org/css-easing/#serialization */
export const easingKeywords: Table<string> = { 'steps(1,start)': 'step-start' };

/** The components that `transition` and `animation` imply, besides a zero delay. */
export const impliedComponents: Table<readonly string[]> = {
  transition: ['ease', 'all'],
  animation: ['ease', '1', 'normal', 'running'],
};

/** https://drafts.csswg.org/css-images/#linear-gradient-syntax */
export const gradientAngles: Table<string> = { top: '0', right: '90', bottom: '180', left: '270' };

/** Words that a font family's name may hold only in quotes, besides the CSS-wide keywords. */
export const reservedFamilyWords =
  'default none serif sans-serif monospace cursive fantasy system-ui emoji math fangsong ui-serif ui-sans-serif ui-monospace ui-rounded blinkmacsystemfont caption icon menu message-box small-caption status-bar';

/** Pseudo-classes and pseudo-elements of Selectors 3, which every browser reads. */
export const universalPseudos =
  ':link :visited :hover :active :focus :target :enabled :disabled :checked :root :empty :first-child :last-child :only-child :first-of-type :last-of-type :only-of-type :nth-child() :nth-last-child() :nth-of-type() :nth-last-of-type() :not() :before :after :first-line :first-letter';

/** What `:nth-*(1)` is also called. */
export const firstPseudos: Table<string> = {
  'nth-child': 'first-child',
  'nth-last-child': 'last-child',
  'nth-of-type': 'first-of-type',
  'nth-last-of-type': 'last-of-type',
};

/** Pseudo-classes that can match a shadow host, which `*` cannot. https://drafts.csswg.org/selectors/#featureless */
export const featurelessPseudos = ['host', 'host-context', 'scope', 'is', 'where', 'not', 'has', 'matches'];

/** Media and container features that take `min-` and `max-`, and compare as ranges. */
export const rangeFeatures = ['width', 'height', 'inline-size', 'block-size', 'aspect-ratio', 'resolution'];

/**
 * What the minifier knows of each at-rule. A `group` holds rules that stay in the cascade. A `definition` takes no part
 * in it. The values of `descriptors` are read like those of properties. Any other at-rule is left alone, and nothing
 * moves past it.
 */
export const atruleRoles: Table<'group' | 'keyframes' | 'descriptors' | 'definition'> = {
  media: 'group',
  supports: 'group',
  container: 'group',
  layer: 'group',
  scope: 'group',
  'starting-style': 'group',
  keyframes: 'keyframes',
  'font-face': 'descriptors',
  page: 'descriptors',
  'position-try': 'descriptors',
  'font-palette-values': 'descriptors',
  property: 'definition',
  'counter-style': 'definition',
  'font-feature-values': 'definition',
  'view-transition': 'definition',
};
