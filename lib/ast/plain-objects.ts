import { List } from './list.js';
import type { CssNode, CssNodePlain } from './nodes.generated.js';

function isNode(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && 'type' in value;
}

/** Goes by what the fields hold, not by node type, so that it serves custom nodes too. */
function convert(node: unknown, toArrays: boolean, ancestors: Set<unknown>): void {
  // Users hang their own fields on nodes, `parent` among them.
  if (!isNode(node) || ancestors.has(node)) return;
  ancestors.add(node);
  for (const key in node) {
    const value = node[key];
    if (value instanceof List || (key === 'children' && Array.isArray(value))) {
      const children: unknown[] = value instanceof List ? value.toArray() : value;
      for (const child of children) convert(child, toArrays, ancestors);
      if (toArrays) node[key] = children;
      else if (!(value instanceof List)) node[key] = new List().fromArray(children);
    } else {
      convert(value, toArrays, ancestors);
    }
  }
  ancestors.delete(node);
}

/** Turns every `List` in a tree into an array, in place. */
export function toPlainObject(node: CssNode): CssNodePlain {
  convert(node, true, new Set());
  return node as unknown as CssNodePlain;
}

/** Turns every `children` array in a tree into a `List`, in place: the way back from `toPlainObject` or from JSON. */
export function fromPlainObject(node: CssNodePlain): CssNode {
  convert(node, false, new Set());
  return node as unknown as CssNode;
}
