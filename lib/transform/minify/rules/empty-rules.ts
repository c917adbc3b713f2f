import type { Item, Scope } from '../items.js';

const isEmpty = (item: Item): boolean =>
  item.declarations.length === 0 && item.children.length === 0 && item.kind !== 'inert' && item.kind !== 'barrier';

/** Drops empty rules. A named layer still takes its place in the order, as a statement where one is allowed. */
export function dropEmptyRules(items: Item[], { isNested }: Scope): Item[] {
  if (!items.some(isEmpty)) return items;
  return items.flatMap((item): Item | Item[] => {
    if (!isEmpty(item)) return item;
    if (item.kind !== 'group' || item.name !== 'layer' || item.key === '') return [];
    // A block with several names is invalid, and the statement would not be.
    if (isNested || item.key.includes(',') || item.node.prelude?.type === 'Raw') return item;
    return { kind: 'inert', node: { ...item.node, block: null }, key: item.key, declarations: [], children: [] };
  });
}
