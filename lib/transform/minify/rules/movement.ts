// Order only decides between declarations that tie on all else. https://drafts.csswg.org/css-cascade-5/#cascade-sort

import { ANY_FAMILY, interacts, type Entry } from '../declarations/pool.js';
import type { Item, StyleItem } from '../items.js';
import { rankOf, UNKNOWN_RANK } from '../selectors/rank.js';

/** How many rules and declarations one search may look at. It keeps the time linear. */
export const SEARCH_LIMIT = 600;
/** A block that moves up does so once, so its search may grow with its size. */
const STEPS_PER_RISING = 16;

export function ranksOf(rule: StyleItem): Set<number> {
  return (rule.ranks ??= new Set(rule.selectors.map(rankOf)));
}

/** A null rule is one whose specificity is not known. */
export function mayTie(a: StyleItem | null, b: StyleItem | null): boolean {
  if (a === null || b === null) return true;
  const [ours, theirs] = [ranksOf(a), ranksOf(b)];
  if (ours.has(UNKNOWN_RANK) || theirs.has(UNKNOWN_RANK)) return true;
  const [fewer, more] = ours.size < theirs.size ? [ours, theirs] : [theirs, ours];
  for (const rank of fewer) if (more.has(rank)) return true;
  return false;
}

export const hidesSpecificity = (item: Item): boolean =>
  item.kind === 'style' || (item.kind === 'group' && item.name === 'scope');

/** One attempt to move an item past others. */
class Move {
  private stepsLeft = SEARCH_LIMIT;
  private readonly families = new Map<number, Array<[Entry, StyleItem | null]>>();
  /** All that moves but the custom properties. */
  private readonly standard: Array<[Entry, StyleItem | null]> = [];

  /** `reward` is the number of steps that each declaration carried adds to the search. */
  constructor(private readonly reward: number) {}

  /** Notes what moves. False if it cannot: the order of layers and of definitions matters too. */
  carry(item: Item, isNested: boolean): boolean {
    this.stepsLeft += (this.reward - 1) * (1 + item.declarations.length);
    if (item.kind === 'inert' || item.kind === 'barrier' || this.stepsLeft < 0) return false;
    if (item.kind === 'group' && item.name === 'layer') return false;
    const rule = item.kind === 'style' && !isNested ? item : null;
    for (const { entry } of item.declarations) {
      const moved: [Entry, StyleItem | null] = [entry, rule];
      const { family, isCustom } = entry.property;
      if (!this.families.get(family)?.push(moved)) this.families.set(family, [moved]);
      if (!isCustom) this.standard.push(moved);
    }
    return item.children.every((child) => this.carry(child, isNested || hidesSpecificity(item)));
  }

  passes(item: Item, isNested: boolean): boolean {
    this.stepsLeft -= 1 + item.declarations.length;
    if (item.kind === 'barrier' || this.stepsLeft < 0) return false;
    const rule = item.kind === 'style' && !isNested ? item : null;
    const movesUnknown = this.families.has(ANY_FAMILY);
    for (const { entry } of item.declarations) {
      const { family, isCustom } = entry.property;
      const rivals = !isCustom && (movesUnknown || family === ANY_FAMILY) ? this.standard : this.families.get(family);
      if (rivals === undefined) continue;
      this.stepsLeft -= rivals.length;
      if (this.stepsLeft < 0) return false;
      for (const [moved, movedRule] of rivals) if (interacts(moved, entry) && mayTie(movedRule, rule)) return false;
    }
    for (const child of item.children) if (!this.passes(child, isNested || hidesSpecificity(item))) return false;
    return true;
  }
}

/** Whether `item` can trade places with all of `items` from `start` on, with no change to the cascade. */
export function canCross(
  item: Item,
  items: readonly Item[],
  start: number,
  isNested: boolean,
  isRising = true,
): boolean {
  if (start >= items.length) return true;
  if ((items.length - start) * 2 > SEARCH_LIMIT) return false;
  const move = new Move(isRising ? STEPS_PER_RISING : 0);
  if (!move.carry(item, isNested)) return false;
  for (let index = start; index < items.length; index++) if (!move.passes(items[index], isNested)) return false;
  return true;
}

/** How to find and merge the items that are alike. */
export interface Merger<Kind extends Item> {
  /** Undefined for an item that is not merged. */
  keyOf(item: Item): string | number | undefined;
  /** Whether the pair could be merged if they were neighbours. */
  fits?(earlier: Kind, later: Kind): boolean;
  /** Replaces the test of whether the later can move up to the earlier. */
  canRise?(later: Kind, items: readonly Item[], start: number): boolean;
  /** Adds the later to the earlier. */
  absorb(earlier: Kind, later: Kind): void;
}

/** Merges each item with the nearest one like it, in the place of whichever need not move. */
export function mergeAlike<Kind extends Item>(items: Item[], isNested: boolean, merger: Merger<Kind>): Item[] {
  const merged: Item[] = [];
  const places = new Map<string | number, number>();
  for (let item of items) {
    const key = merger.keyOf(item);
    const place = key === undefined ? undefined : places.get(key);
    const earlier = place === undefined ? undefined : (merged[place] as Kind);
    if (place !== undefined && earlier !== undefined && (merger.fits?.(earlier, item as Kind) ?? true)) {
      if (merger.canRise?.(item as Kind, merged, place + 1) ?? canCross(item, merged, place + 1, isNested)) {
        merger.absorb(earlier, item as Kind);
        continue;
      }
      if (canCross(earlier, merged, place + 1, isNested, false)) {
        merger.absorb(earlier, item as Kind);
        // The gap keeps the other places right, until empty items are dropped.
        merged[place] = { kind: 'run', key: '', declarations: [], children: [] };
        item = earlier;
      }
    }
    if (key !== undefined) places.set(key, merged.length);
    merged.push(item);
  }
  return merged;
}
