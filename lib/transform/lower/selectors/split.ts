import { vendorPrefix } from '../../../ast/names.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { featuresOfSelector } from '../../targets/selector-features.js';
import { isKnown } from '../../targets/table.js';
import type { Scope } from '../scope.js';
import { pseudoClassOf, replaceSimple, selectorOf, type Parts } from './parts.js';

/** The features of a selector for which some target may reject it. */
function risksOf(parts: Parts, { support }: Scope): string {
  const risks = new Set<string>();
  // What a browser does not know inside these costs only that argument.
  const unforgiven = replaceSimple(parts, (node) =>
    node.type === 'PseudoClassSelector' && ['is', 'where'].includes(pseudoClassOf(node))
      ? [{ ...node, children: null }]
      : null,
  );
  featuresOfSelector(selectorOf(unforgiven), (feature, node) => {
    const isPrefixed = 'name' in node && typeof node.name === 'string' && vendorPrefix(canonicalName(node.name)) !== '';
    // The node's type tells `:-ms-input-placeholder` from `::-ms-input-placeholder`.
    if (isPrefixed || !isKnown(feature)) risks.add(node.type + feature);
    else if (feature !== 'selector.nesting' && support.lacking(feature).length > 0) risks.add(feature);
  });
  return [...risks].sort().join();
}

/** Groups selectors so that none is in a list that a target drops for the sake of another. */
export function splitBySupport(selectors: readonly Parts[], scope: Scope): Parts[][] {
  const groups = new Map<string, Parts[]>();
  for (const parts of selectors) {
    const risks = risksOf(parts, scope);
    if (!groups.has(risks)) groups.set(risks, []);
    groups.get(risks)!.push(parts);
  }
  return [...groups.values()];
}
