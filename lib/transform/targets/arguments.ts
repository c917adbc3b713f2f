import type { List } from '../../ast/list.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';

/** Receives each feature that some CSS uses, with the node that uses it. The data may not know the feature. */
export type FeatureVisitor = (feature: string, node: CssNode) => void;

export const isOperator = (node: CssNode | null | undefined, text: string): boolean =>
  node?.type === 'Operator' && node.value === text;

/** The lowercase name of an identifier, or `''` for any other node. */
export const keywordOf = (node: CssNode | null | undefined): string =>
  node?.type === 'Identifier' ? canonicalName(node.name) : '';

/** The lowercase name of a function, or `''` for any other node. */
export const functionNameOf = (node: CssNode | null | undefined): string =>
  node?.type === 'Function' ? canonicalName(node.name) : '';

/** The runs of nodes between commas. */
export function splitAtCommas(children: List<CssNode>): CssNode[][] {
  const groups: CssNode[][] = [[]];
  for (let item = children.head; item !== null; item = item.next) {
    if (isOperator(item.data, ',')) groups.push([]);
    else groups[groups.length - 1].push(item.data);
  }
  return groups;
}
