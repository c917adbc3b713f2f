import type { CssNode } from '../../../ast/nodes.generated.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import { needs, type Scope } from '../scope.js';
import { canIntersect, intersect, type Spend } from './intersect.js';
import { nothing, padding, specificityOf } from './padding.js';
import { argumentsOf, mayBeInvalid, pseudoClass, pseudoClassOf, replaceSimple, sizeOf, type Parts } from './parts.js';

const isIs = (node: CssNode): boolean => pseudoClassOf(node) === 'is';

/** Whether more simple selectors may follow: not after a pseudo-element, and `:host` matches none. */
function takesPadding(parts: Parts): boolean {
  const subject = parts.slice(parts.findLastIndex((node) => node.type === 'Combinator') + 1);
  return !subject.some((node) => isPseudoElement(node) || pseudoClassOf(node).startsWith('host'));
}

/** The ways to interleave two chains of ancestors grow exponentially: 25 for two and three, 321 for four and four. */
function interleavesWidely(a: Parts, b: Parts): boolean {
  const lengths = [a, b].map((parts) => parts.filter((node) => node.type === 'Combinator').length);
  return Math.min(...lengths) > 1 && lengths[0] * lengths[1] > 6;
}

/** `head:is(members)` with no `:is()`, and the same specificity. Null if there is no way to say it. */
function distribute(head: Parts, members: readonly Parts[], weight: readonly number[], spend: Spend): Parts[] | null {
  if (!canIntersect(head) || members.some((member) => interleavesWidely(head, member))) return null;
  const wanted = specificityOf(head).map((amount, place) => amount + weight[place]);
  const results: Parts[] = [];
  for (const parts of members.flatMap((member) => intersect(head, member, spend))) {
    // Specificity can be added, but never taken away.
    const missing = specificityOf(parts).map((amount, place) => wanted[place] - amount);
    if (missing.some((amount) => amount < 0 || (amount > 0 && !takesPadding(parts)))) return null;
    const padded = [...parts, ...padding(missing)];
    spend(padded);
    results.push(padded);
  }
  return results;
}

/** The selectors that `parts` stands for, or null if some `:is()` at its top level has to stay. */
function expand(parts: Parts, spend: Spend): Parts[] | null {
  let heads: CssNode[][] = [[]];
  for (const node of parts) {
    const written = isIs(node) ? argumentsOf(node) : null;
    if (written === null) {
      if (heads.length > 1) for (const head of heads) spend(head.slice(-1));
      for (const head of heads) head.push(node);
      continue;
    }
    // An `:is()` forgives what would void a list, and never matches a pseudo-element.
    const valid = written.filter((member) => !member.some(isPseudoElement));
    if (!valid.every((member) => canIntersect(member) && !mayBeInvalid(member))) return null;
    const members = valid.map((member) => expand(member, spend));
    if (!members.every((member) => member !== null)) return null;
    const weight = specificityOf([pseudoClass('is', valid)]);
    const next = heads.map((head) => distribute(head, members.flat(), weight, spend));
    if (!next.every((selectors) => selectors !== null)) return null;
    heads = next.flat().map((selector) => [...selector]);
  }
  return heads;
}

/** `:not(:is(a, b))` is `:not(a, b)`. */
function unwrapInNot(node: CssNode): Parts | null {
  const members = pseudoClassOf(node) === 'not' ? argumentsOf(node) : null;
  const inner = members?.length === 1 && members[0].length === 1 && isIs(members[0][0]) && argumentsOf(members[0][0]);
  if (!inner || inner.some((member) => member.some(isPseudoElement) || mayBeInvalid(member))) return null;
  return [pseudoClass('not', inner, node)];
}

/** `a :is(b, c)` → `a b, a c`. https://drafts.csswg.org/selectors/#matches */
export function lowerIs(selector: Parts, scope: Scope, origin: CssNode): Parts[] | null {
  // In a relative selector, `:is(a b)` lets `a` lie outside the parent, and `a b` does not.
  if (scope.parent !== null || !needs(scope, 'selector.is')) return null;
  const parts = replaceSimple(selector, unwrapInNot);
  const spend: Spend = (made) => scope.budget.spend(sizeOf(made), origin);
  const expanded = parts.some(isIs) && canIntersect(parts) ? expand(parts, spend) : null;
  if (expanded === null) return parts === selector ? null : [parts];
  return expanded.length === 0 ? [[nothing()]] : expanded;
}
