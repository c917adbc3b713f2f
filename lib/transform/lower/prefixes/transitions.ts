import { propertyLists } from '../../../../data/lowerings.js';
import { vendorPrefix } from '../../../ast/names.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isKnown } from '../../targets/table.js';
import type { DeclarationLowering } from '../declarations/site.js';
import { declare, identifier, joinWithCommas } from '../declarations/values.js';

/** `transition: mask 1s` → `transition: -webkit-mask 1s, mask 1s`. */
export const prefixTransitions: DeclarationLowering = (node, name, site) => {
  const { prefixes, survey } = site.scope;
  if (prefixes === null || !propertyLists.includes(name) || node.value.type === 'Raw') return null;
  // More items would pair the later ones with other durations.
  if (survey.pairsTransitions || (survey.listsTransitions && name !== 'transition')) return null;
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
