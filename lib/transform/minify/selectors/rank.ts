import { isPseudo } from '../../../ast/node-kinds.js';
import type { CssNode, Selector } from '../../../ast/nodes.generated.js';
import { specificity } from '../../../selectors/specificity.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { someDeep } from '../nodes.js';
import { isUniversalPseudo } from './needs.js';

/** The rank of a selector whose specificity is not the same in every browser. It may tie with any other. */
export const UNKNOWN_RANK = -1;

/** `:is()` takes its specificity from the arguments that the browser can read. */
function hasUncertainSpecificity(node: CssNode): boolean {
  if (!isPseudo(node)) return node.type === 'Raw';
  const name = canonicalName(node.name);
  if (node.children === null) return name.startsWith('--');
  if (name === 'is') return someDeep(node.children, (each) => isPseudo(each) && !isUniversalPseudo(each));
  return name.startsWith('-') || name === 'matches';
}

/** Equal for selectors that may tie: the same specificity, and the same one of the element, `:before` and `:after`. */
export function rankOf(selector: Selector): number {
  if (someDeep(selector.children, hasUncertainSpecificity)) return UNKNOWN_RANK;
  const [ids, classes, types] = specificity(selector);
  if (Math.max(ids, classes, types) >= 255) return UNKNOWN_RANK;
  let box = 0;
  for (let item = selector.children.head; item !== null; item = item.next) {
    const name = isPseudo(item.data) ? canonicalName(item.data.name) : '';
    box ||= name === 'before' ? 1 : name === 'after' ? 2 : 0;
  }
  return ((ids << 16) | (classes << 8) | types) * 3 + box;
}
