import { isCustomProperty } from '../../ast/names.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { queryFeatures } from '../../lexer/features.js';
import { checkRange } from '../mismatch.js';
import { describeKind } from '../query-items.js';
import { isSubstitution, nameIn, rangeOf, tokensIn } from '../range.js';
import type { FeatureItem, Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

function wrongForm({ node, name, kind, values }: FeatureItem, sheet: Sheet): string | undefined {
  const malformed = `${sheet.quote(rangeOf(node))} is not a ${describeKind(kind)}, so it never matches`;
  if (name === null) return malformed;
  const feature = queryFeatures(kind).get(name.text);
  if (feature === undefined) return values.length > 0 && isCustomProperty(name.text) ? malformed : undefined;
  if (node.type !== 'FeatureRange')
    return feature.bound && values.length === 0 ? `"${name.text}" needs a value` : undefined;
  if (!feature.range) return `"${name.text}" cannot be compared. Use a colon`;
  const { leftComparison: left, rightComparison: right } = node;
  return right !== null && (left[0] !== right[0] || left === '=')
    ? 'Both comparisons must be "<" or both ">"'
    : undefined;
}

function wrongValue(value: CssNode, { name, kind }: FeatureItem, sheet: Sheet): Finding | undefined {
  const { syntax } = queryFeatures(kind).get(name!.text)!;
  const range = rangeOf(value);
  const substitution = tokensIn(sheet.css, range).find((token) => isSubstitution(sheet.css, token));
  if (substitution === undefined) {
    return checkRange(
      sheet,
      `Invalid value for "${name!.text}"`,
      range,
      (text) => sheet.lexer.match(syntax, text).error,
    );
  }
  // A media query belongs to no element. https://drafts.csswg.org/css-env/#env-function
  const isAllowed = kind !== 'media' || nameIn(sheet.css, substitution) === 'env(';
  return isAllowed ? undefined : { ...range, message: `A media query cannot use ${sheet.text(substitution)})` };
}

/** A media or container feature in the wrong form or with a wrong value. A query that tests one never matches. */
export const invalidMediaFeature: Rule = {
  severity: 'error',
  feature(item, sheet) {
    const message = wrongForm(item, sheet);
    if (message !== undefined) return { ...rangeOf(item.node), message };
    return item.values.flatMap((value) => wrongValue(value, item, sheet) ?? []);
  },
};
