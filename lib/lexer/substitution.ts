import { functionNameOf } from '../ast/node-kinds.js';
import type { CssNode, FunctionNode } from '../ast/nodes.generated.js';

const NAMES = ['var', 'env', 'attr', 'if', 'inherit', 'random-item'];

/**
 * Whether the function with this lowercase name is replaced by other tokens before its value is read.
 * https://drafts.csswg.org/css-values-5/#arbitrary-substitution
 */
export function isSubstitutionFunction(name: string): boolean {
  return NAMES.includes(name) || name.startsWith('--');
}

/** Whether a node is `var()` or one of its kin, which may stand for any number of values. */
export function isSubstitution(node: CssNode): node is FunctionNode {
  return node.type === 'Function' && isSubstitutionFunction(functionNameOf(node));
}
