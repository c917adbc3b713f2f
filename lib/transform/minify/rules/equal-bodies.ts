import type { Occurrence } from '../declarations/pool.js';
import { appendAll, selectorsOf, type Item, type Scope, type StyleItem } from '../items.js';
import { needsOf } from '../selectors/needs.js';
import { addRanks, mergeAlike, ranksOf } from './movement.js';

/** Nested rules take their specificity from the whole list, so a rule that has some keeps its selectors. */
export const isFlatRule = (item: Item): item is StyleItem => item.kind === 'style' && item.children.length === 0;

/** Whether a browser reads both selector lists or neither. */
export function canJoinSelectors(a: StyleItem, b: StyleItem, { isNested, pool }: Scope): boolean {
  for (const rule of [a, b]) {
    if (rule.needs === undefined) rule.needs = needsOf(selectorsOf(rule), isNested, pool.browsers);
  }
  return a.needs !== null && a.needs === b.needs;
}

/** Adds the selectors of `other` to those of `rule`. */
export function joinSelectors(rule: StyleItem, other: StyleItem): void {
  if (rule.ranks !== undefined) addRanks(rule.ranks, ranksOf(other));
  appendAll(selectorsOf(rule), selectorsOf(other));

  rule.selectorSize += 1 + other.selectorSize;
  rule.key = '';
}

/** A small integer, which is a cheaper key than text. */
function hashOf(declarations: Occurrence[]): number {
  let hash = 0;
  for (const { entry } of declarations) hash = (Math.imul(hash, 0x9e3779b1) + entry.id + 1) & 0x3fffffff;
  return hash;
}

const areEqual = (a: Occurrence[], b: Occurrence[]): boolean =>
  a.length === b.length && a.every(({ entry }, index) => entry === b[index].entry);

/** `a{x} b{x}` → `a,b{x}`. */
export function mergeEqualBodies(items: Item[], scope: Scope): Item[] {
  return mergeAlike<StyleItem>(items, scope.isNested, {
    keyOf: (item) => (isFlatRule(item) ? hashOf(item.declarations) : undefined),
    fits: (earlier, later) =>
      areEqual(earlier.declarations, later.declarations) && canJoinSelectors(earlier, later, scope),
    absorb: joinSelectors,
  });
}
