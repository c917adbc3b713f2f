// https://drafts.csswg.org/css-images/#gradients
import { gradientAngles } from '../../../../data/minify/spellings.js';
import { lookup } from '../../../ast/lookup.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { readColor } from '../../../color/read-color.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { call, isNumber, isPercentage, join, keywordOf, mapDeep, numeric } from '../nodes.js';

const isStop = (item: CssNode[]): boolean => item.length > 0 && readColor(item[0]) !== null;

/** The direction as an angle, and nothing at all for the default. */
function shortenDirection(direction: CssNode[]): CssNode[][] {
  const isSide = direction.length === 2 && keywordOf(direction[0]) === 'to';
  const degrees = isSide ? lookup(gradientAngles, keywordOf(direction[1])) : undefined;
  const shorter = degrees === undefined ? direction : [numeric(degrees, 'deg')];
  const [angle] = shorter;
  const isDefault = shorter.length === 1 && angle.type === 'Dimension' && angle.value + angle.unit === '180deg';
  return isDefault ? [] : [shorter];
}

/** Leaves out the default direction, and the positions that the first and the last stop have anyway. */
export function gradients(nodes: CssNode[]): CssNode[] {
  return mapDeep(nodes, (node) => {
    if (node.type !== 'Function') return node;
    // Prefixed gradients measure their angles differently.
    const name = asciiLowerCase(node.name);
    const kind = name.startsWith('repeating-') ? name.slice('repeating-'.length) : name;
    if (kind !== 'linear-gradient' && kind !== 'radial-gradient' && kind !== 'conic-gradient') return node;
    let items = splitAtCommas(node.children.toArray());
    if (kind === 'linear-gradient') items = [...shortenDirection(items[0]), ...items.slice(1)];
    const [start, end] = [items.slice(0, 2).findIndex(isStop), items.length - 1];
    // Where a colour is not known here, such as `currentcolor`, the first that is known may not be the first stop.
    const isFirst =
      start === 0 || (start === 1 && (items[0][0]?.type === 'Dimension' || keywordOf(items[0][0]) === 'to'));
    if (isFirst && start < end && items[start].length === 2) {
      if (isPercentage(items[start][1], 0) || isNumber(items[start][1], 0)) items[start].pop();
    }
    if (start !== -1 && start < end && items[end].length === 2 && isPercentage(items[end][1], 100)) items[end].pop();
    const children = join(items);
    return children.length === node.children.size ? node : call(name, children);
  });
}
