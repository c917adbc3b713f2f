// How scripts/tables/support.mjs reads @mdn/browser-compat-data. A path is one under its `css`; a feature is a name in
// our table. No version stands here: what the data lacks is borrowed from a feature that shipped with it.

/** Our name for each browser, which is browserslist's, and the data's. The order is that of the table's columns. */
export const browserSources: Record<string, string> = {
  chrome: 'chrome',
  edge: 'edge',
  firefox: 'firefox',
  safari: 'safari',
  ios_saf: 'safari_ios',
  opera: 'opera',
  samsung: 'samsunginternet_android',
  android: 'webview_android',
  ie: 'ie',
  and_chr: 'chrome_android',
  and_ff: 'firefox_android',
  op_mob: 'opera_android',
};

/** Paths whose partial implementations reject or misread ordinary uses, and so count as none. */
export const partialMeansNone: RegExp[] = [
  /^selectors\.nesting$/,
  /\.(range|relative)_syntax$/,
  /^types\.color\.color$/,
  /^properties\.(mask|background(-clip)?\.text)$/,
];

/** Features that the data has under another path. */
export const borrowedFeatures: Record<string, string> = {
  'function.rgba': 'types.color.hsl',
  'function.hsla': 'types.color.hsl',
  'function.rect': 'types.basic-shape.rect',
  'function.scroll': 'properties.animation-timeline.scroll',
  'function.view': 'properties.animation-timeline.view',
  'function.minmax': 'properties.grid-template-columns.minmax',
  'function.repeat': 'properties.grid-template-columns.repeat',
  'function.color.display-p3-linear': 'types.color.color.colorSpace_parameter_accepts_display-p3-linear_value',
  'function.steps.jump-start': 'types.easing-function.steps.jump',
  'function.steps.jump-end': 'types.easing-function.steps.jump',
  'function.steps.jump-none': 'types.easing-function.steps.jump',
  'function.steps.jump-both': 'types.easing-function.steps.jump',
  'function.repeating-conic-gradient.doubleposition': 'types.gradient.conic-gradient.doubleposition',
  'keyword.currentcolor': 'types.color.currentcolor',
  'keyword.transparent': 'types.color.named-color.transparent',
  'keyword.rebeccapurple': 'types.color.named-color.rebeccapurple',
  'type.hex-color': 'types.color.rgb_hexadecimal_notation',
  'type.hex-color.alpha': 'types.color.rgb_hexadecimal_notation.alpha_hexadecimal_notation',
  'type.color.from_currentcolor': 'types.color.from_currentcolor',
  'type.display-p3': 'types.color.color',
  'type.position.four_value_syntax': 'types.position.four_value_syntax',
  'type.ratio.number_value': 'types.ratio.number_value',
  'property.opacity.percentage': 'properties.opacity.percentages',
  'property.text-decoration.percentage': 'properties.text-decoration-thickness.percentage',
  'property.gap': 'properties.gap.grid_context',
  'property.row-gap': 'properties.row-gap.grid_context',
  'selector.host.arguments': 'selectors.hostfunction',
  'selector.heading.arguments': 'selectors.headingfunction',
  'selector.cue.arguments': 'selectors.cue.selector_argument',
  'at-rule.media.interval_syntax': 'at-rules.media.range_syntax',
  'unit.fr': 'types.flex',
};

/** Paths that stand for several units. */
export const unitGroups: Record<string, string[]> = {
  'types.length': ['px', 'cm', 'mm', 'in', 'pt', 'pc'],
  'types.time': ['s', 'ms'],
  'types.length.container_query_length_units': ['cqw', 'cqh', 'cqi', 'cqb', 'cqmin', 'cqmax'],
  'types.length.viewport_percentage_units_dynamic': ['dvw', 'dvh', 'dvi', 'dvb', 'dvmin', 'dvmax'],
  'types.length.viewport_percentage_units_large': ['lvw', 'lvh', 'lvi', 'lvb', 'lvmin', 'lvmax'],
  'types.length.viewport_percentage_units_small': ['svw', 'svh', 'svi', 'svb', 'svmin', 'svmax'],
};

/** `feature spelling` pairs that the data lists, but that take other values or mean something else. */
export const falseSpellings: RegExp[] = [
  / :?-khtml-/,
  / -webkit-(max-inline-size|mask-composite)$/,
  / (intrinsic|min-intrinsic|overlay|vm|-moz-hidden-unscrollable|-webkit-optimize-contrast|-apple-system)$/,
  /^property\.(alt|box-(align|direction|flex|lines|ordinal|orient|pack)|font-smooth|forced-color-adjust|line-clamp)/,
  /^property\.(border-image-slice|ruby-position|scroll-snap-type|text-combine-upright|text-decoration-skip|user-modify) /,
  /^property\.(offset|position-|align-self\.|justify-self|flex-basis\.auto|user-select\.|touch-action\.|mask-origin\.|clip-path\.)/,
  /^property\.(grid-.*|display\..*grid|writing-mode|order) -ms-/,
  /^property\.(text-align\.(left|right|center)|text-decoration\.|.*_context|.*\.(image-set|element) )/,
  /\.fit-content -webkit-fill-available$/,
  /^selector\.(after|before|first-letter|first-line|focus-visible|placeholder-shown) /,
  /^function\.(cross-fade|env|path|filter|.*\..*) /,
  /^at-rule\.(document|font-face)/,
];

/** Spellings that the data lacks: [feature, spelling, the feature and spelling that shipped with it]. */
export const borrowedSpellings: Array<[feature: string, spelling: string, like: string]> = [
  ['property.padding-block-start', '-webkit-padding-before', 'property.margin-block-start -webkit-margin-before'],
  ['property.padding-block-end', '-webkit-padding-after', 'property.margin-block-end -webkit-margin-after'],
  ['property.border-block-start', '-webkit-border-before', 'property.margin-block-start -webkit-margin-before'],
  ['property.border-block-end', '-webkit-border-after', 'property.margin-block-end -webkit-margin-after'],
  ['property.border-inline-start', '-webkit-border-start', 'property.margin-block-start -webkit-margin-before'],
  ['property.border-inline-end', '-webkit-border-end', 'property.margin-block-end -webkit-margin-after'],
  ['property.max-inline-size', '-webkit-max-logical-width', 'property.inline-size -webkit-logical-width'],
  ['property.min-inline-size', '-webkit-min-logical-width', 'property.inline-size -webkit-logical-width'],
  ['property.max-block-size', '-webkit-max-logical-height', 'property.block-size -webkit-logical-height'],
  ['property.min-block-size', '-webkit-min-logical-height', 'property.block-size -webkit-logical-height'],
  ['property.column-gap', '-webkit-column-gap', 'property.column-count -webkit-column-count'],
  ['property.column-gap', '-moz-column-gap', 'property.column-count -moz-column-count'],
  ['property.mask-composite', '-webkit-mask-composite', 'property.mask-clip -webkit-mask-clip'],
  ['property.width.stretch', '-moz-available', 'property.width.fit-content -moz-fit-content'],
  ['property.min-width.stretch', '-moz-available', 'property.width.fit-content -moz-fit-content'],
  ['property.max-width.stretch', '-moz-available', 'property.width.fit-content -moz-fit-content'],
  ['property.width.min-content', '-webkit-min-content', 'property.min-height.min-content -webkit-min-content'],
  ['property.width.max-content', '-webkit-max-content', 'property.min-height.max-content -webkit-max-content'],
  ['property.height.min-content', '-webkit-min-content', 'property.min-height.min-content -webkit-min-content'],
  ['property.height.max-content', '-webkit-max-content', 'property.min-height.max-content -webkit-max-content'],
  ['selector.placeholder', ':-ms-input-placeholder', 'selector.placeholder-shown :-ms-input-placeholder'],
  // https://www.w3.org/TR/2012/WD-css3-flexbox-20120322/
  ['property.order', '-ms-flex-order', 'property.flex -ms-flex'],
  ['property.flex-wrap', '-ms-flex-wrap', 'property.flex -ms-flex'],
  ['property.flex-flow', '-ms-flex-flow', 'property.flex -ms-flex'],
  ['property.flex-shrink', '-ms-flex-negative', 'property.flex -ms-flex'],
  ['property.flex-basis', '-ms-flex-preferred-size', 'property.flex -ms-flex'],
  ['property.justify-content', '-ms-flex-pack', 'property.flex -ms-flex'],
  ['property.align-items', '-ms-flex-align', 'property.flex -ms-flex'],
  ['property.align-self', '-ms-flex-item-align', 'property.flex -ms-flex'],
  ['property.align-content', '-ms-flex-line-pack', 'property.flex -ms-flex'],
];

/** Pseudo-elements that have a prefixed spelling. The data does not say how many colons a name takes. */
export const prefixedPseudoElements: string[] = ['backdrop', 'placeholder', 'selection'];
