import { dropOverridden } from './overridden.js';
import type { DeclarationPool, Occurrence } from './pool.js';
import { joinShorthands } from './shorthands.js';

/** The passes over the declarations of one block, in order. */
const declarationPasses: ReadonlyArray<(declarations: Occurrence[], pool: DeclarationPool) => Occurrence[]> = [
  dropOverridden,
  joinShorthands,
];

/** Up to this many declarations, comparing every pair beats building a set. */
const FEW = 12;

/** Most blocks have no two declarations of one family, and need no pass. */
function repeatsFamily(declarations: Occurrence[]): boolean {
  const { length } = declarations;
  if (length > FEW) return new Set(declarations.map(({ entry }) => entry.family)).size < length;
  for (let index = 1; index < length; index++) {
    const { family } = declarations[index].entry;
    for (let other = 0; other < index; other++) if (declarations[other].entry.family === family) return true;
  }
  return false;
}

export function minifyDeclarations(declarations: Occurrence[], pool: DeclarationPool): Occurrence[] {
  return repeatsFamily(declarations)
    ? declarationPasses.reduce((list, pass) => pass(list, pool), declarations)
    : declarations;
}
