import type { PassContext } from '../transform/context.js';
import { Frame } from './frame.js';
import { postorder, type Graph, type Sheet } from './graph.js';
import type { Layers } from './layers.js';
import { Budget } from './limits.js';
import type { BundleAsyncOptions } from './options.js';

// A browser applies a file again at each import of it. Of the copies under equal conditions, the last overrides the
// others' rules and the first declares its layers. So the imports are walked from the end, to find the last copies,
// and then from the start (pieces.ts). Neither walk enters a copy twice, which keeps shared files from multiplying.

/** One import of a sheet. */
export interface Visit {
  readonly sheet: Sheet;
  readonly frame: Frame;
  /** Whether the sheet's rules are written here. */
  readonly keepsRules: boolean;
  /** By edge: the visit that it makes, or `true` for the last of equal remote imports. Others are left out. */
  readonly children: Array<Visit | true | undefined>;
}

/** What both walks read. */
export interface Survey {
  readonly graph: Graph;
  readonly layers: ReadonlyMap<Sheet, Layers>;
  readonly options: BundleAsyncOptions;
  readonly context: PassContext;
}

/** No copy of an anonymous layer stands for another, so the sheets that lead to one are walked at every import. */
function leadingToAnonymousLayers({ graph: { sheets }, layers }: Survey): Set<Sheet> {
  const importers = new Map(sheets.map((sheet): [Sheet | null, Sheet[]] => [sheet, []]));
  for (const sheet of sheets) for (const { target } of sheet.edges) importers.get(target)?.push(sheet);
  const holders = sheets.filter(
    (sheet) => layers.get(sheet)!.hasAnonymous || sheet.edges.some(({ rule }) => rule?.layer === ''),
  );
  return new Set(postorder(holders, (sheet) => importers.get(sheet)!));
}

/** Gives null if it leaves copies out and meets a loop that adds conditions: what such a copy holds depends on its importers. */
function walkBackward({ graph, layers, options, context }: Survey, alwaysWalked: Set<Sheet> | 'all'): Visit | null {
  const imports = new Budget('maxImports', options, context);
  const root: Visit = { sheet: graph.entry, frame: new Frame(), keepsRules: true, children: [] };
  const active = new Map([[root.sheet, root.frame]]);
  const stack = [{ visit: root, index: root.sheet.edges.length }];
  for (let top; (top = stack.at(-1));) {
    const { visit } = top;
    if (--top.index < 0) {
      active.delete(visit.sheet);
      stack.pop();
      continue;
    }
    const { rule, target, remote } = visit.sheet.edges[top.index];
    if (!rule) continue;
    imports.spend(1, rule.node);
    const frame = visit.frame.within(rule, context);
    if (remote !== null && !frame.placed.has(remote)) {
      frame.placed.add(remote);
      visit.children[top.index] = true;
    } else if (target && active.has(target)) {
      if (alwaysWalked !== 'all' && active.get(target) !== frame) return null;
    } else if (target && (!frame.placed.has(target) || alwaysWalked === 'all' || alwaysWalked.has(target))) {
      const keepsRules = !frame.placed.has(target) || layers.get(target)!.hasAnonymous;
      const child = (visit.children[top.index] = { sheet: target, frame, keepsRules, children: [] });
      frame.placed.add(target);
      active.set(target, frame);
      stack.push({ visit: child, index: target.edges.length });
    }
  }
  return root;
}

/** The tree of the imports whose rules count. */
export function findLastImports(survey: Survey): Visit {
  return walkBackward(survey, leadingToAnonymousLayers(survey)) ?? walkBackward(survey, 'all')!;
}
