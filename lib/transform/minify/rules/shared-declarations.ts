import { ANY_FAMILY, byFamily, interacts, type Entry, type Occurrence } from '../declarations/pool.js';
import { selectorsOf, type Item, type Scope, type StyleItem } from '../items.js';
import { styleItem } from '../read-items.js';
import { canJoinSelectors, isFlatRule, joinSelectors } from './equal-bodies.js';
import { hidesSpecificity, mayTie } from './movement.js';

/** A repeat costs little once compressed, so a small saving is not worth a new rule. */
const MIN_SAVING = 128;
/** How many of the items before a rule are searched. */
const REACH = 24;
/** A family with more declarations than this in one rule is not compared. */
const MAX_FAMILY = 16;

/** The declarations of a rule, by family, that can still move up as far as the search has come. */
type Movable = Map<number, Occurrence[]>;

function sizeOf(declarations: Occurrence[]): number {
  let size = 0;
  for (const { entry } of declarations) size += entry.size;
  return size;
}

function keepCustomOnly(movable: Movable): void {
  for (const family of movable.keys()) if (family >= ANY_FAMILY) movable.delete(family);
}

function interactsWithAny(entry: Entry, others: Occurrence[] | undefined): boolean {
  if (others) for (const other of others) if (interacts(other.entry, entry)) return true;
  return false;
}

/** Forgets the families of `rule` that cannot move past `item`. A null rule has an unknown specificity. */
function pass(movable: Movable, rule: StyleItem | null, item: Item): void {
  if (item.kind === 'barrier') movable.clear();
  let ties: boolean | undefined;
  let hasUnknown = false;
  for (const { entry } of item.declarations) {
    const { family } = entry;
    if (family !== ANY_FAMILY && !interactsWithAny(entry, movable.get(family))) continue;
    if (!(ties ??= mayTie(rule, item.kind === 'style' ? item : null))) break;
    hasUnknown ||= family === ANY_FAMILY;
    movable.delete(family);
  }
  if (hasUnknown) keepCustomOnly(movable);
  for (const child of item.children) if (movable.size > 0) pass(movable, hidesSpecificity(item) ? null : rule, child);
}

/** The declarations of each family that `earlier` sets just as the moving rule does. */
function findShared(earlier: StyleItem, movable: Movable): Occurrence[] {
  let most = 0;
  for (const { entry } of earlier.declarations) {
    if (movable.get(entry.family)?.some((moved) => moved.entry === entry)) most += entry.size;
  }
  if (most < MIN_SAVING) return [];
  const families = byFamily(earlier.declarations);
  const isShared = (family: number): boolean => {
    const [ours, theirs] = [families.get(family) ?? [], movable.get(family)];
    if (theirs?.length !== ours.length || (family >= ANY_FAMILY && families.has(ANY_FAMILY))) return false;
    return ours.every(({ entry }, index) => entry === theirs[index].entry);
  };
  return earlier.declarations.filter(({ entry }) => isShared(entry.family));
}

/** Takes what two rules share out of `later`, if that is shorter. Gives the new rule for it, if `earlier` has more. */
function share(earlier: StyleItem, later: StyleItem, movable: Movable, scope: Scope): StyleItem | null {
  const common = findShared(earlier, movable);
  const costOf = (rule: StyleItem): number => (rule.declarations.length > common.length ? rule.selectorSize + 2 : 0);
  if (sizeOf(common) - costOf(earlier) - costOf(later) < MIN_SAVING || !canJoinSelectors(earlier, later, scope)) {
    return null;
  }
  const shared = new Set<Entry>(common.map(({ entry }) => entry));
  for (const { property } of shared) movable.delete(property.family);
  later.declarations = later.declarations.filter(({ entry }) => !shared.has(entry));
  if (earlier.declarations.length === common.length) {
    joinSelectors(earlier, later);
    return null;
  }
  earlier.declarations = earlier.declarations.filter(({ entry }) => !shared.has(entry));
  const both = styleItem(earlier.loc, [...selectorsOf(earlier)], '', earlier.selectorSize);
  [both.declarations, both.needs] = [common, earlier.needs];
  joinSelectors(both, later);
  return both;
}

function shareWithEarlier(rule: StyleItem, items: Item[], scope: Scope): void {
  const movable = byFamily(rule.declarations);
  if (movable.has(ANY_FAMILY)) keepCustomOnly(movable);
  for (const [family, members] of movable) if (members.length > MAX_FAMILY) movable.delete(family);
  const end = Math.max(0, items.length - REACH);
  for (let index = items.length - 1; index >= end && movable.size > 0; index--) {
    const item = items[index];
    const both = isFlatRule(item) && sizeOf(item.declarations) >= MIN_SAVING ? share(item, rule, movable, scope) : null;
    if (both !== null) items.splice(index + 1, 0, both);
    pass(movable, scope.isNested ? null : rule, item);
  }
}

/** `a{x;y} b{x;z}` → `a{y} a,b{x} b{z}`. */
export function shareDeclarations(items: Item[], scope: Scope): Item[] {
  const result: Item[] = [];
  const lastSeen = new Map<Entry, number>();
  for (const item of items) {
    // Only a large rule can share enough, and only if much of it was in a large rule a short way back.
    if (isFlatRule(item) && sizeOf(item.declarations) >= MIN_SAVING) {
      let repeated = 0;
      for (const { entry } of item.declarations) {
        if (result.length - (lastSeen.get(entry) ?? -Infinity) <= REACH) repeated += entry.size;
        lastSeen.set(entry, result.length);
      }
      if (repeated >= MIN_SAVING) shareWithEarlier(item, result, scope);
      if (item.declarations.length === 0) continue;
    }
    result.push(item);
  }
  return result;
}
