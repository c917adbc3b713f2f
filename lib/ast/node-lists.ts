import { List } from './list.js';
import { isOperator } from './node-kinds.js';
import type { CssNode } from './nodes.generated.js';

/** A new list of these nodes. */
export const listFrom = (nodes: Iterable<CssNode>): List<CssNode> => new List<CssNode>().fromArray(nodes);

/** A node's children, from a list or an array, without white space and comments. */
export function argumentsOf(node: { children: Iterable<CssNode> }): CssNode[] {
  const result: CssNode[] = [];
  for (const child of node.children) {
    if (child.type !== 'WhiteSpace' && child.type !== 'Comment') result.push(child);
  }
  return result;
}

/** The runs of nodes that an operator separates. There is always one, and any may be empty. */
export function splitAt(nodes: Iterable<CssNode>, separator: string): CssNode[][] {
  const parts: CssNode[][] = [[]];
  for (const node of nodes) {
    if (isOperator(node, separator)) parts.push([]);
    else parts[parts.length - 1].push(node);
  }
  return parts;
}

/** The items of a comma-separated list. */
export const splitAtCommas = (nodes: Iterable<CssNode>): CssNode[][] => splitAt(nodes, ',');
