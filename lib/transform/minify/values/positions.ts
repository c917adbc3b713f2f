// https://drafts.csswg.org/css-values-4/#position
import { positionProperties } from '../../../../data/minify/spellings.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isPercentage, keywordOf, mapItems, numeric, print, toValue } from '../nodes.js';
import type { Subject } from './subject.js';

function offsetOf(node: CssNode): CssNode {
  const keyword = keywordOf(node);
  if (keyword === 'left' || keyword === 'top' || isPercentage(node, 0)) return numeric('0');
  if (keyword === 'right' || keyword === 'bottom') return numeric('100', '%');
  return keyword === 'center' ? numeric('50', '%') : node;
}

function shortenPosition(item: CssNode[]): CssNode[] {
  if (item.length !== 1 && item.length !== 2) return item;
  const [first, second] = [keywordOf(item[0]), keywordOf(item[1])];
  const isSwapped = first === 'top' || first === 'bottom' || second === 'left' || second === 'right';
  const both = [offsetOf(item[0]), item.length === 2 ? offsetOf(item[1]) : numeric('50', '%')];
  const [x, y] = isSwapped ? [both[1], both[0]] : both;
  // Any keyword left is not part of a plain position.
  if (x.type === 'Identifier' || y.type === 'Identifier') return item;
  const shorter = isPercentage(y, 50) ? [x] : [x, y];
  return print(toValue(shorter)).length < print(toValue(item)).length ? shorter : item;
}

/** `left top` → `0 0`, `center center` → `50%`. */
export function positions(nodes: CssNode[], { tableName }: Subject): CssNode[] {
  return positionProperties.includes(tableName) ? mapItems(nodes, shortenPosition) : nodes;
}
