/**
 * Lengths that depend on a font or on a container, and so not on the page alone.
 * https://drafts.csswg.org/css-values-4/#font-relative-lengths https://drafts.csswg.org/css-conditional-5/#container-lengths
 */
// prettier-ignore
export const elementRelativeUnits: readonly string[] = [
  'em', 'rem', 'ex', 'rex', 'cap', 'rcap', 'ch', 'rch', 'ic', 'ric', 'lh', 'rlh',
  'cqw', 'cqh', 'cqi', 'cqb', 'cqmin', 'cqmax',
];
