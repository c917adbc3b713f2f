import type { CssNode, PseudoClassSelector } from '../../../ast/nodes.generated.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import { isNegatedList } from '../../targets/selector-features.js';
import { needs, type Scope } from '../scope.js';
import { specificityOf } from './padding.js';
import { argumentsOf, mayBeInvalid, pseudoClass, pseudoClassOf, replaceSimple, type Parts } from './parts.js';

/** The arguments of a `:not()` that has more than one simple selector, or null for any other node. */
export function negatedList(node: CssNode): Parts[] | null {
  return pseudoClassOf(node) === 'not' && isNegatedList(node as PseudoClassSelector) ? argumentsOf(node) : null;
}

/** `:not(a, b)` → `:not(:is(a, b))`. `:not(a):not(b)` would add up the specificities, so it seldom serves. */
export function lowerNot(selector: Parts, scope: Scope): Parts[] | null {
  if (!needs(scope, 'selector.not.selector_list')) return null;
  const parts = replaceSimple(selector, (node) => {
    const members = negatedList(node);
    if (members === null || members.some((member) => member.some(isPseudoElement) || mayBeInvalid(member))) return null;
    const weighty = members.filter((member) => specificityOf(member).some((amount) => amount > 0));
    if (members.length > 1 && weighty.length <= 1 && members.every((member) => member.length === 1)) {
      return members.map((member) => pseudoClass('not', [member], node));
    }
    return needs(scope, 'selector.is') ? null : [pseudoClass('not', [[pseudoClass('is', members)]], node)];
  });
  return parts === selector ? null : [parts];
}
