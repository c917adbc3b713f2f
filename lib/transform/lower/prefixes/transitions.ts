import { propertyLists } from '../../../../data/lowerings.js';
import { vendorPrefix } from '../../../ast/names.js';
import type { CssNode, Declaration } from '../../../ast/nodes.generated.js';
import { keywordOf, isOperator, splitAtCommas } from '../../targets/arguments.js';
import { isKnown } from '../../targets/table.js';
import type { DeclarationLowering, Site } from '../declarations/site.js';
import { declare, identifier, joinWithCommas } from '../declarations/values.js';

/** Whether the items of a list can be moved without being paired with other durations. */
function isFreeList(name: string, { scope, written }: Site): boolean {
  if (scope.survey.pairsTransitions) return false;
  const isSingle = ({ value }: Declaration): boolean =>
    value.type === 'Value' && !value.children.some((node) => isOperator(node, ','));
  return name === 'transition' || (written.get('transition')?.slice(-1).every(isSingle) ?? true);
}

/** `transition: mask 1s` → `transition: -webkit-mask 1s, mask 1s`. */
export const prefixTransitions: DeclarationLowering = (node, name, site) => {
  const { prefixes } = site.scope;
  if (prefixes === null || !propertyLists.includes(name) || node.value.type === 'Raw') return null;
  if (!isFreeList(name, site)) return null;
  const items = splitAtCommas(node.value.children);
  const listed = new Set(items.flat().map(keywordOf));
  const extended = items.flatMap((item): CssNode[][] => {
    const at = item.findIndex((part) => isKnown(`property.${keywordOf(part)}`));
    const copies = prefixes
      .neededSpellings(`property.${keywordOf(item[at])}`)
      .filter((spelling) => vendorPrefix(spelling) !== '' && !listed.has(spelling))
      .map((spelling) => item.with(at, identifier(spelling)));
    return [...copies, item];
  });
  return extended.length === items.length ? null : [declare(node, node.property, joinWithCommas(extended))];
};
