import { ANY_FAMILY, byFamily, type Entry, type Occurrence } from '../declarations/pool.js';
import type { Item, Scope, StyleItem } from '../items.js';
import { styleItem } from '../read-items.js';
import { canJoinSelectors, isFlatRule, joinSelectors } from './equal-bodies.js';

/** A repeat costs little once compressed, so a small saving is not worth a new rule. */
const MIN_SAVING = 64;

const sizeOf = (declarations: Occurrence[]): number => declarations.reduce((size, { entry }) => size + entry.size, 0);

/** The declarations of each family that both rules set alike. Nothing else in either rule interacts with them. */
function findShared(first: StyleItem, second: StyleItem): Set<Entry> {
  const shared = new Set<Entry>();
  const [ours, theirs] = [byFamily(first.declarations), byFamily(second.declarations)];
  const hasUnknown = ours.has(ANY_FAMILY) || theirs.has(ANY_FAMILY);
  for (const [family, members] of ours) {
    const others = theirs.get(family);
    if (others?.length !== members.length || (hasUnknown && !members[0].entry.property.isCustom)) continue;
    if (members.every(({ entry }, index) => entry === others[index].entry))
      for (const { entry } of members) shared.add(entry);
  }
  return shared;
}

/** The rules that replace two neighbours, or null if they would not be shorter. */
function share(first: StyleItem, second: StyleItem, scope: Scope): StyleItem[] | null {
  const most = Math.min(sizeOf(first.declarations), sizeOf(second.declarations));
  if (most < MIN_SAVING + Math.min(first.selectorSize, second.selectorSize)) return null;
  const shared = findShared(first, second);
  const common = first.declarations.filter(({ entry }) => shared.has(entry));
  const repeated = [first, second].filter((rule) => rule.declarations.length > common.length);
  const saving = sizeOf(common) - repeated.reduce((size, rule) => size + rule.selectorSize + 2, 0);
  if (saving < MIN_SAVING || !canJoinSelectors(first, second, scope)) return null;

  let both = first;
  if (repeated.includes(first)) {
    both = styleItem(first.node, [...first.selectors], '', first.selectorSize);
    [both.declarations, both.needs] = [common, first.needs];
  }
  joinSelectors(both, second);
  for (const rule of repeated) rule.declarations = rule.declarations.filter(({ entry }) => !shared.has(entry));
  return [first, both, second].filter((rule, index) => index === 1 || repeated.includes(rule));
}

/** `a{x;y} b{x;z}` → `a{y} a,b{x} b{z}`, for neighbours. */
export function shareDeclarations(items: Item[], scope: Scope): Item[] {
  const result: Item[] = [];
  for (const item of items) {
    const previous = result.at(-1);
    const rules = previous && isFlatRule(previous) && isFlatRule(item) ? share(previous, item, scope) : null;
    if (rules === null) result.push(item);
    else result.splice(-1, 1, ...rules);
  }
  return result;
}
