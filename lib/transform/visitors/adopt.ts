import { List } from '../../ast/list.js';
import { listFrom } from '../../ast/node-lists.js';
import { nodeShapes } from '../../ast/node-tables.generated.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { walk } from '../../walker/index.js';

type Fields = Record<string, unknown>;

/**
 * Makes what a visitor returned fit for the tree. Nodes that stood under `replaced` are kept, once each. All others are
 * copied, because a visitor may return one constant for many places and later passes change nodes in place.
 */
export function adopt(returned: readonly unknown[], replaced: CssNode, onCopy: (node: CssNode) => void): CssNode[] {
  const reusable = new Set<unknown>();
  walk(replaced, (node: CssNode) => void reusable.add(node));

  function adoptNode(given: unknown): CssNode {
    const type = (given as Partial<CssNode> | null)?.type;
    if (type === undefined || !Object.hasOwn(nodeShapes, type))
      throw new TypeError(`A visitor of ${replaced.type} returned something that is not a node or CSS text`);
    const isReused = reusable.delete(given);
    const node = (isReused ? given : { type, loc: null, ...(given as Fields) }) as Fields;
    node.loc ??= replaced.loc;
    for (const [field, allowed] of Object.entries(nodeShapes[type].structure)) {
      const value = node[field];
      if (value instanceof List || Array.isArray(value)) node[field] = listFrom([...value].map(adoptNode));
      else if (typeof value === 'object' && value !== null) node[field] = adoptNode(value);
      else if (typeof value === 'number') node[field] = String(value);
      else if (value === undefined) node[field] = defaultOf([allowed].flat(), type, field);
    }
    if (!isReused) onCopy(node as unknown as CssNode);
    return node as unknown as CssNode;
  }

  return returned.map(adoptNode);
}

function defaultOf(allowed: readonly unknown[], type: string, field: string): null | false {
  if (allowed.includes(null)) return null;
  if (allowed.includes(Boolean)) return false;
  throw new TypeError(`A visitor returned a ${type} without \`${field}\``);
}

/** Some lists, such as a block's, hold only certain types. */
export function checkChildren(parent: CssNode, nodes: readonly CssNode[]): void {
  const types = [nodeShapes[parent.type].structure.children].flat().find((allowed) => Array.isArray(allowed)) ?? [];
  const misfit = types.length > 0 && nodes.find(({ type }) => !types.includes(type));
  if (misfit) throw new TypeError(`A visitor cannot put ${misfit.type} in a ${parent.type}`);
}

/** Puts `nodes` in the field of `parent` that holds `node`. */
export function replaceField(parent: CssNode, node: CssNode, nodes: readonly CssNode[]): void {
  const fields = parent as unknown as Fields;
  for (const [field, allowed] of Object.entries(nodeShapes[parent.type].structure)) {
    if (fields[field] !== node) continue;
    if (nodes.length > 1 || ![allowed].flat().includes(nodes[0]?.type ?? null)) {
      const given = nodes.map(({ type }) => type).join(' and ') || 'nothing';
      throw new TypeError(`A visitor cannot put ${given} in the \`${field}\` of a ${parent.type}`);
    }
    fields[field] = nodes[0] ?? null;
  }
}
