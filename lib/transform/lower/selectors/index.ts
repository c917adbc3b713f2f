import type { CssNode, Rule, SelectorList } from '../../../ast/nodes.generated.js';
import { Features } from '../../targets/features.js';
import { featuresOfSelector } from '../../targets/selector-features.js';
import { prefixedSelectors } from '../prefixes/selectors.js';
import { cannotLower, isExcluded, needs, type Scope } from '../scope.js';
import type { Siblings } from '../siblings.js';
import { lowerDir } from './dir.js';
import { lowerIs } from './is.js';
import { lowerLang } from './lang.js';
import { lowerNot } from './not.js';
import { mayBeInvalid, partsOfList, preludeOf, selectorOf, type Parts } from './parts.js';
import { splitBySupport } from './split.js';

/** Gives the selectors to put in place of one, or null to keep it. */
type SelectorLowering = (selector: Parts, scope: Scope, origin: CssNode) => Parts[] | null;

/** In order: each may write what a later one lowers. */
const selectorLowerings: readonly SelectorLowering[] = [lowerLang, lowerIs, lowerNot, lowerDir];

/** What to say of a feature that is still there after the lowerings. */
const leftovers: Readonly<Record<string, readonly [what: string, reason: string]>> = {
  'selector.is': [':is()', 'no short list of plain selectors matches the same elements with the same specificity'],
  'selector.not.selector_list': [':not() with a list', 'one :not() for each would have a higher specificity'],
  'selector.dir': [':dir()', 'the selectors that they have cannot find the nearest dir attribute'],
  'selector.lang.argument_list': [':lang()', 'a wildcard has no older form'],
};

function warnOfLeftovers(selectors: readonly Parts[], scope: Scope, rule: Rule): void {
  const seen = new Set<string>();
  for (const parts of selectors) {
    featuresOfSelector(selectorOf(parts), (feature, node) => {
      if (seen.has(feature) || !Object.hasOwn(leftovers, feature) || !needs(scope, feature)) return;
      seen.add(feature);
      cannotLower(scope, ...leftovers[feature], node.loc ? node : rule);
    });
  }
}

/** The lists to write in place of a rule's own, each for a rule with the same contents. Null if it stays as it is. */
export function lowerSelectors(rule: Rule, scope: Scope, siblings: Siblings, isParent: boolean): SelectorList[] | null {
  const { prelude } = rule;
  let isLacked = false;
  featuresOfSelector(prelude, (feature) => {
    isLacked ||= scope.support.lacks(feature) || scope.prefixes?.lacks(feature) === true;
  });
  if (!isLacked || prelude.type === 'Raw') return null;

  const written = partsOfList(prelude);
  const lowered = selectorLowerings.reduce(
    (selectors, lower) => selectors.flatMap((parts) => lower(parts, scope, rule) ?? [parts]),
    written,
  );
  const isSame = lowered.length === written.length && lowered.every((parts, index) => parts === written[index]);
  // The specificity of `&` is that of its whole list, and a list that is void as written has to stay void.
  if (isParent || written.some(mayBeInvalid)) {
    warnOfLeftovers(lowered, scope, rule);
    return isSame ? null : [preludeOf(lowered, prelude)];
  }
  const { copies, unserved } = prefixedSelectors(lowered, scope, siblings);
  warnOfLeftovers(unserved, scope, rule);
  const standard = isExcluded(scope, Features.Selectors) ? [lowered] : splitBySupport(lowered, scope);
  const groups = [...splitBySupport(copies, scope), ...standard];
  return isSame && groups.length === 1 ? null : groups.map((group) => preludeOf(group, prelude));
}
