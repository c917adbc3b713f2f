import { appendAll, type Body, type Item, type Scope, type StyleItem } from '../items.js';
import { canCross, mergeAlike } from './movement.js';

/** Whether the later block's declarations can go before the earlier block's nested rules, where every browser reads them in order. */
export function canAppend(earlier: Body, { declarations }: Body): boolean {
  return (
    declarations.length === 0 ||
    canCross({ kind: 'run', key: '', declarations, children: [] }, earlier.children, 0, true)
  );
}

export function appendBody(earlier: Body, later: Body): void {
  appendAll(earlier.declarations, later.declarations);
  appendAll(earlier.children, later.children);
}

/** `a{x} a{y}` → `a{x;y}`. */
export function mergeEqualSelectors(items: Item[], { isNested }: Scope): Item[] {
  return mergeAlike<StyleItem>(items, isNested, {
    keyOf: (item) => (item.kind === 'style' && item.key !== '' ? item.key : undefined),
    fits: canAppend,
    absorb: appendBody,
  });
}
