import { findOverridden } from '../declarations/overridden.js';
import type { Item, StyleItem } from '../items.js';

/** Drops the declarations that another rule with the same selectors overrides, however far away it is. */
export function dropOverriddenAcrossRules(items: Item[]): Item[] {
  const firsts = new Map<string, StyleItem>();
  const repeats = new Map<StyleItem, StyleItem[]>();
  for (const item of items) {
    if (item.kind !== 'style' || item.key === '') continue;
    const first = firsts.get(item.key);
    if (first === undefined) firsts.set(item.key, item);
    else if (!repeats.get(first)?.push(item)) repeats.set(first, [first, item]);
  }
  for (const rules of repeats.values()) {
    const dead = findOverridden(rules.flatMap((rule) => rule.declarations));
    if (dead.size > 0)
      for (const rule of rules) rule.declarations = rule.declarations.filter((each) => !dead.has(each));
  }
  return items;
}
