import { shorthandForms } from '../../../../data/minify/shorthand-forms.js';
import { repeatingPairs } from '../../../../data/minify/spellings.js';
import { lookup } from '../../../ast/lookup.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isSame, mapItems } from '../nodes.js';
import type { Subject } from './subject.js';

/** The index of the value that stands in for the one at `index`, if that is left out. */
export const sourceOfSide = (index: number): number => Math.max(index - 2, 0);

function dropRepeats(values: CssNode[]): CssNode[] {
  let count = values.length;
  while (count > 1 && isSame(values[count - 1], values[sourceOfSide(count - 1)])) count--;
  return count === values.length ? values : values.slice(0, count);
}

/** `margin: 1px 2px 1px 2px` → `1px 2px`. */
export function repeatedSides(nodes: CssNode[], { name }: Subject): CssNode[] {
  if (nodes.length < 2) return nodes;
  if (repeatingPairs.includes(name)) return mapItems(nodes, dropRepeats);
  // One side of a `place-*` may be two words.
  if (lookup(shorthandForms, name)?.layout !== 'repeat' || (name.startsWith('place-') && nodes.length > 2))
    return nodes;
  return mapItems(nodes, dropRepeats, '/');
}
