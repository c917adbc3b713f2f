import { appendAll, bodyKey, type Item, type Scope, type StyleItem } from '../items.js';
import { needsOf } from '../selectors/needs.js';
import { mergeAlike, ranksOf } from './movement.js';

/** Nested rules take their specificity from the whole list, so a rule that has some keeps its selectors. */
export const isFlatRule = (item: Item): item is StyleItem => item.kind === 'style' && item.children.length === 0;

/** Whether a browser reads both selector lists or neither. */
export function canJoinSelectors(a: StyleItem, b: StyleItem, { isNested, pool }: Scope): boolean {
  for (const rule of [a, b]) {
    if (rule.needs === undefined) rule.needs = needsOf(rule.selectors, isNested, pool.browsers);
  }
  return a.needs !== null && a.needs === b.needs;
}

/** Adds the selectors of `other` to those of `rule`. */
export function joinSelectors(rule: StyleItem, other: StyleItem): void {
  if (rule.ranks !== undefined) for (const rank of ranksOf(other)) rule.ranks.add(rank);
  appendAll(rule.selectors, other.selectors);
  rule.selectorSize += 1 + other.selectorSize;
  rule.key = '';
}

/** `a{x} b{x}` → `a,b{x}`. */
export function mergeEqualBodies(items: Item[], scope: Scope): Item[] {
  return mergeAlike<StyleItem>(items, scope.isNested, {
    keyOf: (item) => (isFlatRule(item) ? bodyKey(item.declarations) : undefined),
    fits: (earlier, later) => canJoinSelectors(earlier, later, scope),
    absorb: joinSelectors,
  });
}
