import { otherDependableShorthands, shorthandForms } from '../../../../data/minify/shorthand-forms.js';
import { lookup } from '../../../ast/lookup.js';
import { longhandsOf, partsOf } from '../../property-relations.js';
import { ANY_FAMILY, byFamily, type Entry, type Occurrence } from './pool.js';
import { isReadByTargets, needsNoFallback } from './traits.js';

/** How many neighbours of its family, on each side, a declaration is compared with. */
const REACH = 16;

/** Whether `winner` sets all that `loser` does, in every browser that reads the value of either. */
function covers(winner: Entry, loser: Entry): boolean {
  const { name, isUnderstood } = winner.property;
  if (winner.property === loser.property) return true;
  if (!isUnderstood || !loser.property.isUnderstood || partsOf(name).length === 0) return false;
  const longhands = longhandsOf(name);
  if (!longhandsOf(loser.property.name).every((each) => longhands.includes(each))) return false;
  const form = lookup(shorthandForms, name);
  return form === undefined ? otherDependableShorthands.includes(name) : !form.isLate || isReadByTargets(winner);
}

function overrides(winner: Entry, loser: Entry, isLater: boolean): boolean {
  if (winner === loser) return isLater;
  if (typeof loser.important === 'string' || loser.family === ANY_FAMILY) return false;
  const wins = winner.important === loser.important ? isLater : winner.important === true;
  return wins && covers(winner, loser) && needsNoFallback(winner, loser);
}

/** The declarations that can never win, of some that apply to the same elements with the same specificity. */
export function findOverridden(declarations: readonly Occurrence[]): Set<Occurrence> {
  const dead = new Set<Occurrence>();
  for (const members of byFamily(declarations).values()) {
    for (let index = 0; index < members.length && members.length > 1; index++) {
      const end = Math.min(members.length, index + REACH + 1);
      for (let other = Math.max(0, index - REACH); other < end; other++) {
        if (other === index || !overrides(members[other].entry, members[index].entry, other > index)) continue;
        dead.add(members[index]);
        break;
      }
    }
  }
  return dead;
}

/** `color: red; color: blue` → `color: blue`. Fallbacks stay. */
export function dropOverridden(declarations: Occurrence[]): Occurrence[] {
  const dead = findOverridden(declarations);
  return dead.size === 0 ? declarations : declarations.filter((each) => !dead.has(each));
}
