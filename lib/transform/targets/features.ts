/**
 * Flags for the `include` and `exclude` options. Combine them with `|`.
 *
 * @example
 * transform({ code, targets, include: Features.Nesting, exclude: Features.Colors | Features.VendorPrefixes });
 */
export const Features = {
  Nesting: 1,
  NotSelectorList: 2,
  DirSelector: 4,
  LangSelectorList: 8,
  IsSelector: 16,
  TextDecorationThicknessPercent: 32,
  MediaIntervalSyntax: 64,
  MediaRangeSyntax: 128,
  CustomMediaQueries: 256,
  ClampFunction: 512,
  ColorFunction: 1024,
  OklabColors: 2048,
  LabColors: 4096,
  P3Colors: 8192,
  HexAlphaColors: 16384,
  SpaceSeparatedColorNotation: 32768,
  FontFamilySystemUi: 65536,
  DoublePositionGradients: 131072,
  VendorPrefixes: 262144,
  LogicalProperties: 524288,
  LightDark: 1048576,
  /** Nesting, `:not()` lists, `:dir()`, `:lang()` lists and `:is()`. */
  Selectors: 31,
  /** Intervals, ranges and custom media. */
  MediaQueries: 448,
  /** Every colour notation, and `light-dark()`. */
  Colors: 1113088,
} as const;

/** The flag that stands for a feature of the support table, or 0. */
export function flagOf(feature: string): number {
  return flagPatterns().find(([pattern]) => pattern.test(feature))?.[1] ?? 0;
}

const flagPatterns = (): Array<[RegExp, number]> => [
  [/^selector\.nesting$/, Features.Nesting],
  [/^selector\.not\.selector_list$/, Features.NotSelectorList],
  [/^selector\.dir$/, Features.DirSelector],
  [/^selector\.lang\./, Features.LangSelectorList],
  [/^selector\.is$/, Features.IsSelector],
  [/^property\.text-decoration(-thickness)?\.percentage$/, Features.TextDecorationThicknessPercent],
  [/^at-rule\.media\.interval_syntax$/, Features.MediaIntervalSyntax],
  [/^at-rule\.media\.(range|or)_syntax$/, Features.MediaRangeSyntax],
  [/^at-rule\.custom-media$/, Features.CustomMediaQueries],
  [/^function\.clamp$/, Features.ClampFunction],
  [/^function\.(color-mix|color$|color\.|.*\.relative_syntax$)/, Features.ColorFunction],
  [/^function\.okl(ab|ch)/, Features.OklabColors],
  [/^function\.l(ab|ch)/, Features.LabColors],
  [/^type\.display-p3$/, Features.P3Colors],
  [/^type\.hex-color\.alpha$/, Features.HexAlphaColors],
  [/^function\.(hwb|rgb\.|hsl\.)/, Features.SpaceSeparatedColorNotation],
  [/^property\.font-family\.system-ui$/, Features.FontFamilySystemUi],
  [/\.doubleposition$/, Features.DoublePositionGradients],
  [/^function\.light-dark$/, Features.LightDark],
  [/^property\.(inset|(m..-)?(block|inline)-size|border-(start|end)-[^.]*)$/, Features.LogicalProperties],
  [/^property\.((scroll-)?(margin|padding)|border|inset)-(block|inline)[^.]*$/, Features.LogicalProperties],
];
