// What the lowerings in lib/transform/lower know about CSS, beyond browser support.

/** The one-word form of each pair. https://drafts.csswg.org/css-display-3/#display-value-summary */
export const displayKeywords: Readonly<Record<string, string>> = {
  'block flow': 'block',
  'block flow-root': 'flow-root',
  'block flex': 'flex',
  'block grid': 'grid',
  'block table': 'table',
  'block flow list-item': 'list-item',
  'inline flow': 'inline',
  'inline flow-root': 'inline-block',
  'inline flex': 'inline-flex',
  'inline grid': 'inline-grid',
  'inline table': 'inline-table',
  'inline ruby': 'ruby',
  'run-in flow': 'run-in',
};

/** Words that belong with the next one in an alignment. https://drafts.csswg.org/css-align-3/#alignment-values */
export const alignmentModifiers: readonly string[] = ['first', 'last', 'safe', 'unsafe'];

/** The interface fonts of macOS and iOS, Windows, Android and Linux desktops. */
export const systemFonts: readonly string[] = [
  '-apple-system',
  'BlinkMacSystemFont',
  'Segoe UI',
  'Roboto',
  'Noto Sans',
  'Ubuntu',
  'Cantarell',
  'Helvetica Neue',
];

/** Families of properties with one for each side. `*` stands for the side. https://drafts.csswg.org/css-logical/#box */
export const sideFamilies: ReadonlyArray<readonly [logical: string, physical: string]> = [
  ['inset-*', '*'],
  ['margin-*', 'margin-*'],
  ['padding-*', 'padding-*'],
  ['scroll-margin-*', 'scroll-margin-*'],
  ['scroll-padding-*', 'scroll-padding-*'],
  ['border-*', 'border-*'],
  ['border-*-width', 'border-*-width'],
  ['border-*-style', 'border-*-style'],
  ['border-*-color', 'border-*-color'],
];

const flexAlignments = {
  'flex-start': 'start',
  'flex-end': 'end',
  'space-between': 'justify',
  'space-around': 'distribute',
};

/** Prefixed properties that have other words for the standard keywords. */
export const prefixedKeywords: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  // https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/
  '-ms-flex-pack': flexAlignments,
  '-ms-flex-align': flexAlignments,
  '-ms-flex-item-align': flexAlignments,
  '-ms-flex-line-pack': flexAlignments,
  '-ms-flex-wrap': { nowrap: 'none' },
  // https://drafts.fxtf.org/css-masking/#the-mask-composite
  '-webkit-mask-composite': { add: 'source-over', subtract: 'source-out', intersect: 'source-in', exclude: 'xor' },
};

/** Features of a value that a browser has only under a prefixed property, whatever it makes of the standard one. */
export const prefixOnlyFeatures: Readonly<Record<string, string>> = {
  'property.background-clip.text': '-webkit-background-clip',
  'property.text-decoration.includes_color-and-style': '-webkit-text-decoration',
};

/** Properties that name the properties to transition. */
export const propertyLists: readonly string[] = ['transition', 'transition-property'];

/** Dots per `px` in each unit of resolution. https://drafts.csswg.org/css-values-4/#resolution */
export const pixelRatios: Readonly<Record<string, number>> = { dppx: 1, x: 1, dpi: 96, dpcm: 37.79527559055118 };

export const oppositeSides: Readonly<Record<string, string>> = {
  top: 'bottom',
  right: 'left',
  bottom: 'top',
  left: 'right',
};
