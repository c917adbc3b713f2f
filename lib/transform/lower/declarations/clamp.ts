import { functionNameOf, keywordOf } from '../../../ast/node-kinds.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode, FunctionNode } from '../../../ast/nodes.generated.js';
import { cannotLower, needs } from '../scope.js';
import { hasOwnFallback, type DeclarationLowering } from './site.js';
import { call, rewriteDeclaration, rewriteInside, someInside, type Rewriter } from './values.js';

const isClamp = (node: CssNode): node is FunctionNode => functionNameOf(node) === 'clamp';

const toMinMax: Rewriter = (node) => {
  if (!isClamp(node)) return undefined;
  const groups = splitAtCommas((rewriteInside(node, toMinMax) ?? node).children);
  if (groups.length !== 3) return null;
  const [least, preferred, most] = groups;
  const isOpen = (bound: CssNode[]): boolean => bound.length === 1 && keywordOf(bound[0]) === 'none';
  const capped = isOpen(most) ? call('calc', [preferred]) : call('min', [preferred, most]);
  return [isOpen(least) ? capped : call('max', [least, [capped]])];
};

/** `clamp(a, b, c)` → `max(a, min(b, c))`. https://drafts.csswg.org/css-values-4/#comp-func */
export const lowerClamp: DeclarationLowering = (node, _name, site) => {
  const { scope } = site;
  if (!needs(scope, 'function.clamp') || !someInside(node.value, isClamp)) return null;
  const { support } = scope;
  if (support.lacks('function.max') && !hasOwnFallback(node, site)) {
    cannotLower(scope, 'clamp()', 'some lack min() and max() too', node);
  }
  // It is still worth doing for the targets that have those.
  const helps = !support.lacks('function.max') || support.having('function.max').lacks('function.clamp');
  return helps ? rewriteDeclaration(node, toMinMax) : null;
};
