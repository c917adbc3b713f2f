import type { AtruleGrammar, FullSyntaxConfig, GrammarPatch, SyntaxConfig } from './config.js';

type Table<Entry> = Readonly<Record<string, Entry>> | null | undefined;

/** A new table, with `combine` applied to each entry of `patch`. `fromEntries` keeps `__proto__` an ordinary name. */
function mergeTable<Entry, Patch>(
  base: Table<Entry>,
  patch: Table<Patch>,
  combine: (present: Entry | undefined, patch: Patch) => Entry | null,
): Record<string, Entry> {
  const merged = new Map(Object.entries(base ?? {}));
  for (const [name, value] of Object.entries(patch ?? {})) {
    const entry = combine(merged.get(name), value);
    if (entry === null) merged.delete(name);
    else merged.set(name, entry);
  }
  return Object.fromEntries(merged);
}

function mergeGrammar(present: GrammarPatch | undefined, patch: GrammarPatch): string | null {
  if (typeof patch !== 'string' || !patch.trimStart().startsWith('|')) return patch || null;
  return typeof present === 'string' ? present + patch : patch.trimStart().slice(1).trimStart();
}

function mergeAtrule(present: AtruleGrammar | undefined, patch: AtruleGrammar | string | null): AtruleGrammar | null {
  if (!patch) return null;
  const [base, added] = [present, patch].map((entry) =>
    typeof entry === 'string' ? { prelude: entry } : (entry ?? {}),
  );
  const descriptors = mergeTable<GrammarPatch, GrammarPatch>(base.descriptors, added.descriptors, mergeGrammar);
  return {
    prelude: added.prelude === undefined ? (base.prelude ?? null) : mergeGrammar(base.prelude, added.prelude),
    descriptors: added.descriptors === null || Object.keys(descriptors).length === 0 ? null : descriptors,
  };
}

const replace = <Entry>(_present: unknown, patch: Entry): Entry => patch;
const overlay = <Entry extends object>(present: Entry | undefined, patch: object): Entry =>
  ({ ...present, ...patch }) as Entry;

/** Lays an extension over a dialect. The result shares no table with either, so a change to it touches neither. */
export function mergeConfig(base: Partial<FullSyntaxConfig>, patch: SyntaxConfig): FullSyntaxConfig {
  const copied = <Entry, Patch>(
    present: Table<Patch>,
    added: Table<Patch>,
    combine: (present: Entry | undefined, patch: Patch) => Entry | null,
  ): Record<string, Entry> => mergeTable(mergeTable<Entry, Patch>(null, present, combine), added, combine);
  const withParsers = <Entry extends { parse?: unknown }>(present: Entry | undefined, added: Entry): Entry => {
    const entry = overlay(present, added);
    return typeof entry.parse === 'object' ? { ...entry, parse: { ...entry.parse } } : entry;
  };
  return {
    generic: Boolean(patch.generic ?? base.generic),
    cssWideKeywords: [...new Set([...(base.cssWideKeywords ?? []), ...(patch.cssWideKeywords ?? [])])],
    units: copied<string[], string[]>(base.units, patch.units, (_present, units) => [...units]),
    types: mergeTable(base.types, patch.types, mergeGrammar),
    properties: mergeTable(base.properties, patch.properties, mergeGrammar),
    atrules: copied(base.atrules, patch.atrules, mergeAtrule),
    node: copied<FullSyntaxConfig['node'][string], object>(base.node, patch.node, (present, added) =>
      overlay(present, typeof added === 'function' ? { parse: added } : added),
    ),
    atrule: copied(base.atrule, patch.atrule, withParsers),
    pseudo: copied(base.pseudo, patch.pseudo, withParsers),
    scope: copied<FullSyntaxConfig['scope'][string], object>(base.scope, patch.scope, overlay),
    features: copied<FullSyntaxConfig['features'][string], object>(base.features, patch.features, overlay),
    parseContext: mergeTable(base.parseContext, patch.parseContext, replace),
  };
}
