// Questions that the tools ask of a node. Names are compared as a browser does: without escapes, in lower case.
import { canonicalName } from '../tokenizer/compare.js';
import type { Atrule, CssNode, PseudoClassSelector, PseudoElementSelector, Rule } from './nodes.generated.js';

type MaybeNode = CssNode | null | undefined;

/** The lowercase name of an identifier, or `''` for any other node. */
export const keywordOf = (node: MaybeNode): string => (node?.type === 'Identifier' ? canonicalName(node.name) : '');

/** The lowercase name of a function, or `''` for any other node. */
export const functionNameOf = (node: MaybeNode): string => (node?.type === 'Function' ? canonicalName(node.name) : '');

/** Whether a node is the operator with this text. */
export const isOperator = (node: MaybeNode, value: string): boolean =>
  node?.type === 'Operator' && node.value === value;

/** Whether a node is a style rule or an at-rule. */
export const isRule = (node: CssNode): node is Rule | Atrule => node.type === 'Rule' || node.type === 'Atrule';

/** Whether a node is `&`. */
export const isNesting = (node: CssNode): boolean => node.type === 'NestingSelector';

/** Whether a node is a pseudo-class or a pseudo-element. */
export function isPseudo(node: CssNode): node is PseudoClassSelector | PseudoElementSelector {
  return node.type === 'PseudoClassSelector' || node.type === 'PseudoElementSelector';
}
