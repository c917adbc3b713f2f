import type { List } from '../ast/list.js';
import { listFrom } from '../ast/node-lists.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { WalkFunction } from '../walker/types.js';

/** Sibling nodes that together matched a type, property or keyword. */
export interface LexerValueFragment {
  /** The list of children that the nodes are in. */
  parent: List<CssNode>;
  /** A new list of the same nodes. */
  nodes: List<CssNode>;
}

/** Finds the list that each run of nodes in `value` belongs to. */
export function toFragments(runs: CssNode[][], value: CssNode, walk: WalkFunction): LexerValueFragment[] {
  if (runs.length === 0) return [];
  const parents = new Map<CssNode, List<CssNode>>();
  walk(value, (node, _item, list) => void parents.set(node, list));
  return runs
    .map((run) => ({ parent: parents.get(run[0]) as List<CssNode>, nodes: listFrom(run) }))
    .filter(({ parent }) => parent);
}
