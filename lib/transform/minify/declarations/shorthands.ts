import { shorthandForms, type ShorthandForm } from '../../../../data/minify/shorthand-forms.js';
import type { CssNode, Value } from '../../../ast/nodes.generated.js';
import { partsOf, sharesStorage, storageOf, type Storage } from '../../property-relations.js';
import { toValue } from '../nodes.js';
import type { DeclarationPool, Entry, Occurrence } from './pool.js';
import { joinShorthand, splitShorthand } from './shorthand-values.js';
import { isJoinable, isReadByTargets, needsNoFallback, traitsOf } from './traits.js';

interface Shorthand {
  readonly name: string;
  readonly form: ShorthandForm;
  readonly parts: readonly string[];
  readonly storage: Storage | null;
  readonly order: number;
}

/** For each property, the shorthands that it is a part of. */
let shorthandsByPart: Map<string, Shorthand[]> | undefined;

function listShorthands(): Map<string, Shorthand[]> {
  const byPart = new Map<string, Shorthand[]>();
  Object.entries(shorthandForms).forEach(([name, form], order) => {
    const shorthand = { name, form, parts: partsOf(name), storage: storageOf(name), order };
    for (const part of shorthand.parts) byPart.set(part, [...(byPart.get(part) ?? []), shorthand]);
  });
  return byPart;
}

const nodesOf = (entry: Entry): CssNode[] => (entry.value as Value).children.toArray();

/** The shorthand for a run of its parts, if they set all of them and it is shorter. */
function joinRun(run: Occurrence[], { name, form, parts }: Shorthand, pool: DeclarationPool): Entry | null {
  const hasWhole = run.some(({ entry }) => entry.property.name === name);
  if (run.length < 2 || (!hasWhole && (form.resetsMore || run.length < parts.length))) return null;
  let values: Array<CssNode[] | undefined> = parts.map(() => undefined);
  let setters: Array<Entry | undefined> = [];
  for (const { entry } of run) {
    const index = parts.indexOf(entry.property.name);
    const replaced = index === -1 ? setters : [setters[index]];
    if (!isJoinable(entry) || replaced.some((old) => old && !needsNoFallback(entry, old))) return null;
    if (index === -1) {
      // Parts before a late shorthand are its fallback.
      if (form.isLate && setters.length > 0 && !isReadByTargets(entry)) return null;
      const split = splitShorthand(nodesOf(entry), form, parts);
      if (split === null) return null;
      [values, setters] = [split, parts.map(() => entry)];
    } else {
      [values[index], setters[index]] = [nodesOf(entry), entry];
    }
  }
  const nodes = values.every((value) => value !== undefined) ? joinShorthand(values, form) : null;
  if (nodes === null) return null;
  const joined = pool.entryOf(name, toValue(nodes), run[0].entry.important);
  const isShorter = joined.size < run.reduce((size, { entry }) => size + entry.size, 0);
  const isReadable = !form.isLate || pool.browsers.mayWriteShorthand(name, joined.value);
  return isShorter && isReadable && traitsOf(joined).isValid ? joined : null;
}

/** Joins each run of parts that no other declaration of the same longhands interrupts. */
function joinRuns(
  declarations: Occurrence[],
  shorthand: Shorthand,
  important: boolean,
  pool: DeclarationPool,
): Occurrence[] {
  const replacements = new Map<Occurrence, Occurrence | null>();
  let run: Occurrence[] = [];
  function endRun(): void {
    const entry = joinRun(run, shorthand, pool);
    if (entry !== null) {
      for (const member of run) replacements.set(member, null);
      replacements.set(run[0], { loc: run[0].loc, entry });
    }
    run = [];
  }
  for (const declaration of declarations) {
    const { property, important: importance } = declaration.entry;
    if (property.isCustom || importance === !important || !sharesStorage(property.storage, shorthand.storage)) continue;
    const isMember = property.name === shorthand.name || shorthand.parts.includes(property.name);
    if (isMember && property.isUnderstood) run.push(declaration);
    else endRun();
  }
  endRun();
  if (replacements.size === 0) return declarations;
  return declarations.flatMap((each) => (replacements.has(each) ? (replacements.get(each) ?? []) : each));
}

/** `margin: 0; margin-top: 1px` → `margin: 1px 0 0`, and four longhands → their shorthand. */
export function joinShorthands(declarations: Occurrence[], pool: DeclarationPool): Occurrence[] {
  const byPart = (shorthandsByPart ??= listShorthands());
  const partCounts = new Map<Shorthand, number>();
  let hasImportant = false;
  for (const { entry } of declarations) {
    hasImportant ||= entry.important === true;
    const shorthands = entry.property.isCustom ? undefined : byPart.get(entry.property.name);
    if (shorthands) for (const each of shorthands) partCounts.set(each, (partCounts.get(each) ?? 0) + 1);
  }
  const candidates: Shorthand[] = [];
  for (const [shorthand, count] of partCounts) {
    if (count >= shorthand.parts.length || declarations.some(({ entry }) => entry.property.name === shorthand.name)) {
      candidates.push(shorthand);
    }
  }
  let joined = declarations;
  for (const shorthand of candidates.sort((a, b) => a.order - b.order)) {
    joined = joinRuns(joined, shorthand, false, pool);
    if (hasImportant) joined = joinRuns(joined, shorthand, true, pool);
  }
  // A new shorthand may be a part of another. There are few levels of them.
  return joined === declarations ? joined : joinShorthands(joined, pool);
}
