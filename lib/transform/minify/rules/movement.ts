// Order only decides between declarations that tie on all else. https://drafts.csswg.org/css-cascade-5/#cascade-sort

import { ANY_FAMILY, interacts, type Entry } from '../declarations/pool.js';
import { selectorsOf, type Item, type StyleItem } from '../items.js';
import { rankOf, UNKNOWN_RANK } from '../selectors/rank.js';

/** How many rules and declarations one search may look at. It keeps the time linear. */
export const SEARCH_LIMIT = 600;
/** How many items apart two may be, and still be merged. */
const MAX_DISTANCE = 128;
/** A block that moves up does so once, so its search may grow with its size. */
const STEPS_PER_RISING = 16;
/** A list with more specificities than this is taken to tie with any other. */
const MAX_RANKS = 16;

/** The distinct ranks of a rule's selectors. There are few, however long the list. */
export function ranksOf(rule: StyleItem): number[] {
  if (rule.ranks === undefined) addRanks((rule.ranks = []), selectorsOf(rule).map(rankOf));
  return rule.ranks;
}

export function addRanks(ranks: number[], more: number[]): void {
  for (const rank of more) {
    const bounded = ranks.length < MAX_RANKS ? rank : UNKNOWN_RANK;
    if (!ranks.includes(rank) && !ranks.includes(bounded)) ranks.push(bounded);
  }
}

/** A null rule is one whose specificity is not known. */
export function mayTie(a: StyleItem | null, b: StyleItem | null): boolean {
  if (a === null || b === null) return true;
  const theirs = ranksOf(b);
  for (const rank of ranksOf(a)) if (rank === UNKNOWN_RANK || theirs.includes(rank)) return true;
  return theirs.includes(UNKNOWN_RANK);
}

export const hidesSpecificity = (item: Item): boolean =>
  item.kind === 'style' || (item.kind === 'group' && item.name === 'scope');

/** A declaration that moves, linked to the one before it of its family. */
interface Cargo {
  readonly entry: Entry;
  readonly rule: StyleItem | null;
  readonly sibling: Cargo | undefined;
}

/** One attempt to move an item past others. */
class Move {
  private stepsLeft = SEARCH_LIMIT;
  private readonly families = new Map<number, Cargo>();
  /** A bit for each family that moves, modulo 32. It spares most look-ups. */
  private familyBits = 0;
  /** All that moves but the custom properties. */
  private standard: Cargo | undefined = undefined;
  private movesUnknown = false;

  /** `reward` is the number of steps that each declaration carried adds to the search. */
  constructor(private readonly reward: number) {}

  /** Notes what moves. False if it cannot: the order of layers and of definitions matters too. */
  carry(item: Item, isNested: boolean): boolean {
    this.stepsLeft += (this.reward - 1) * (1 + item.declarations.length);
    if (item.kind === 'inert' || item.kind === 'barrier' || this.stepsLeft < 0) return false;
    if (item.kind === 'group' && item.name === 'layer') return false;
    const rule = item.kind === 'style' && !isNested ? item : null;
    for (const { entry } of item.declarations) {
      const { family } = entry;
      this.families.set(family, { entry, rule, sibling: this.families.get(family) });
      this.familyBits |= 1 << family;
      this.movesUnknown ||= family === ANY_FAMILY;
      if (family >= ANY_FAMILY) this.standard = { entry, rule, sibling: this.standard };
    }
    for (const child of item.children) if (!this.carry(child, isNested || hidesSpecificity(item))) return false;
    return true;
  }

  passes(item: Item, isNested: boolean): boolean {
    const { kind, declarations, children } = item;
    this.stepsLeft -= 1 + declarations.length;
    if (kind === 'barrier' || this.stepsLeft < 0) return false;
    const rule = kind === 'style' && !isNested ? item : null;
    for (const { entry } of declarations) {
      for (let rival = this.rivalsOf(entry.family); rival !== undefined; rival = rival.sibling) {
        if (--this.stepsLeft < 0 || (interacts(rival.entry, entry) && mayTie(rival.rule, rule))) return false;
      }
    }
    for (const child of children) if (!this.passes(child, isNested || hidesSpecificity(item))) return false;
    return true;
  }

  private rivalsOf(family: number): Cargo | undefined {
    if (family === ANY_FAMILY || (this.movesUnknown && family > ANY_FAMILY)) return this.standard;
    return (this.familyBits & (1 << family)) === 0 ? undefined : this.families.get(family);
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
  if (items.length - start > MAX_DISTANCE) return false;
  const move = new Move(isRising ? STEPS_PER_RISING : 0);
  if (!move.carry(item, isNested)) return false;
  for (let index = start; index < items.length; index++) if (!move.passes(items[index], isNested)) return false;
  return true;
}

/** How to find and merge the items that are alike. */
interface Merger<Kind extends Item> {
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
    const earlier = place === undefined || merged.length - place > MAX_DISTANCE ? undefined : (merged[place] as Kind);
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
