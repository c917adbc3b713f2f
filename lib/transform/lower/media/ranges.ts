import { vendorPrefix } from '../../../ast/names.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import type { CssNode, FeatureRange } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { queryFeatures } from '../../../lexer/features.js';
import { needs, type Scope } from '../scope.js';
import { allOf, featureClauses, negate, type Clauses, type Spend } from './clauses.js';

const isRangeFeature = (node: CssNode): boolean => queryFeatures('media').get(keywordOf(node))?.range === true;

const mirror = (sign: string): string => (sign === '=' ? sign : (sign[0] === '<' ? '>' : '<') + sign.slice(1));

/** Whether a range is to be lowered. */
export function isLackedRange(range: FeatureRange, scope: Scope): boolean {
  if (needs(scope, 'at-rule.media.range_syntax')) return true;
  return range.right !== null && needs(scope, 'at-rule.media.interval_syntax');
}

function comparison(name: string, sign: string, value: string, scope: Scope, spend: Spend): Clauses {
  if (!needs(scope, 'at-rule.media.range_syntax')) return featureClauses(`(${name}${sign}${value})`);
  if (sign === '=') return featureClauses(`(${name}:${value})`);
  // `> 400px` is `not (max-width: 400px)`. A bound moved by a fraction would be wrong for some width.
  const isStrict = sign.length === 1;
  const vendor = vendorPrefix(name);
  const bound = (sign[0] === '>') === isStrict ? 'max-' : 'min-';
  const plain = featureClauses(`(${vendor}${bound}${name.slice(vendor.length)}:${value})`);
  return isStrict ? negate(plain, spend) : plain;
}

/** `(1px <= width < 2px)` by `min-` and `max-`, or null if it is no valid range. */
export function rangeClauses(range: FeatureRange, scope: Scope, spend: Spend): Clauses | null {
  const { left, leftComparison, middle, rightComparison, right } = range;
  const compare = (name: CssNode, sign: string, value: CssNode): Clauses =>
    comparison(keywordOf(name), sign, generate(value), scope, spend);
  if (right === null && isRangeFeature(left)) return compare(left, leftComparison, middle);
  if (!isRangeFeature(middle)) return null;
  const first = compare(middle, mirror(leftComparison), left);
  if (right === null || rightComparison === null) return first;
  if (leftComparison === '=' || leftComparison[0] !== rightComparison[0]) return null;
  return allOf([first, compare(middle, rightComparison, right)], spend);
}
