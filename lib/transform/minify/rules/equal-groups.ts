import { decodeIdent } from '../../../ast/escapes.js';
import type { GroupItem, Item, Scope } from '../items.js';
import { appendBody, canAppend } from './equal-selectors.js';
import { canCross, mergeAlike, SEARCH_LIMIT } from './movement.js';

/** The outermost layers that an item's key names: `a` and `c` for `@layer a.b,c`. */
function rootLayers(key: string): string[] {
  if (!key.startsWith('@layer ')) return [];
  return decodeIdent(key.slice('@layer '.length))
    .split(',')
    .map((name) => name.split('.')[0]);
}

/** What is in a layer only ties with what is in the same layer, so it may pass anything else. */
function canLayerRise(layer: GroupItem, items: readonly Item[], start: number): boolean {
  const [root] = rootLayers(layer.key);
  let steps = 0;
  const isUnrelated = (item: Item): boolean =>
    (steps += 1 + (item.key.startsWith('@layer ') ? item.key.length >> 4 : 0)) < SEARCH_LIMIT &&
    item.kind !== 'barrier' &&
    !rootLayers(item.key).includes(root) &&
    item.children.every(isUnrelated);
  for (let index = start; index < items.length; index++) if (!isUnrelated(items[index])) return false;
  return true;
}

/** Merges `@media`, `@supports`, `@container`, `@scope` and named `@layer` blocks that have the same prelude. */
export function mergeEqualGroups(items: Item[], { isNested }: Scope): Item[] {
  return mergeAlike<GroupItem>(items, isNested, {
    keyOf: (item) => (item.kind === 'group' && item.key !== '' ? item.key : undefined),
    fits: canAppend,
    canRise: (group, others, start) =>
      group.name === 'layer' ? canLayerRise(group, others, start) : canCross(group, others, start, isNested),
    absorb: appendBody,
  });
}
