import { List } from './list.js';
import type { CssNode } from './nodes.generated.js';

function cloneValue(value: unknown): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (Array.isArray(value)) return value.map(cloneValue);
  if (value instanceof List) {
    const list = new List<unknown>();
    for (let item = value.head; item !== null; item = item.next) list.push(cloneValue(item.data));
    return list;
  }
  const copy: Record<string, unknown> = { ...value };
  for (const key in copy) {
    if (typeof copy[key] === 'object') copy[key] = cloneValue(copy[key]);
  }
  return copy;
}

/** A deep copy of a node, with its positions. */
export function clone<Node extends CssNode>(node: Node): Node;
export function clone(node: CssNode): CssNode;
export function clone(node: CssNode): CssNode {
  return cloneValue(node) as CssNode;
}
