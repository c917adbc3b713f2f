// https://drafts.csswg.org/css-flexbox/#flex-property
import type { CssNode } from '../../../ast/nodes.generated.js';
import { identifier, isNumber, isPercentage, keywordOf } from '../nodes.js';
import type { Subject } from './subject.js';

/** `0 0 auto` → `none`, `1 1 0%` → `1`. Browsers imply a basis of `0%`, which is not `0px`. */
export function flex(nodes: CssNode[], { tableName }: Subject): CssNode[] {
  if (tableName !== 'flex' || nodes.length < 2 || nodes.length > 3 || nodes[0].type !== 'Number') return nodes;
  const [grow, shrink] = nodes;
  const basis = nodes[nodes.length - 1];
  if (nodes.length === 2) return isNumber(shrink, 1) ? [grow] : nodes;
  if (shrink.type !== 'Number' || basis.type === 'Number' || basis.type === 'Function') return nodes;
  if (isNumber(grow, 0) && isNumber(shrink, 0) && keywordOf(basis) === 'auto') return [identifier('none')];
  if (isPercentage(basis, 0)) return isNumber(shrink, 1) ? [grow] : [grow, shrink];
  if (!isNumber(shrink, 1)) return nodes;
  return isNumber(grow, 1) ? [basis] : [grow, basis];
}
