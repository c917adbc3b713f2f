import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';

/** A node's children, from a list or an array, without white space and comments. */
export function argumentsOf(node: { children: Iterable<CssNode> }): CssNode[] {
  const result: CssNode[] = [];
  for (const child of node.children) {
    if (child.type !== 'WhiteSpace' && child.type !== 'Comment') result.push(child);
  }
  return result;
}

export function isOperator(node: CssNode | null | undefined, value: string): boolean {
  return node?.type === 'Operator' && node.value === value;
}

/** The lowercase name of an identifier, or `''` for any other node. */
export function keywordOf(node: CssNode | null | undefined): string {
  return node?.type === 'Identifier' ? canonicalName(node.name) : '';
}

export function splitAtCommas(nodes: Iterable<CssNode>): CssNode[][] {
  const parts: CssNode[][] = [[]];
  for (const node of nodes) {
    if (isOperator(node, ',')) parts.push([]);
    else parts[parts.length - 1].push(node);
  }
  return parts;
}
