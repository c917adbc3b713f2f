import { prefixOnlyFeatures } from '../../../../data/lowerings.js';
import { property, vendorPrefix } from '../../../ast/names.js';
import type { CssNode, Declaration } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { isKnown, standardFeatureOf } from '../../targets/table.js';
import { lackedFeatures } from '../declarations/site.js';
import { isValid, someInside } from '../declarations/values.js';
import type { Scope } from '../scope.js';
import { neededProperties } from './properties.js';
import { vendorOfWord } from './values.js';

const hasPrefixedValue = ({ value }: Declaration): boolean =>
  value.type === 'Value' && someInside(value, (node) => vendorOfWord(node) !== '');

/** The standard property that a name is, or is another name of. */
function standardOf(name: string): string {
  const { vendor, basename } = property(name);
  if (vendor === '') return name;
  const known = standardFeatureOf(`property.${name}`)?.slice('property.'.length);
  // Some -webkit- properties live on beside a standard namesake, with a meaning of their own.
  return known ?? (vendor !== '-webkit-' || Object.values(prefixOnlyFeatures).includes(name) ? basename : name);
}

/** Whether every target that reads `prefixed` reads `standard` too. */
function isCoveredBy(prefixed: Declaration, standard: Declaration, scope: Scope): boolean {
  const [spelling, name] = [canonicalName(prefixed.property), canonicalName(standard.property)];
  const feature = `property.${name}`;
  if (prefixed.important && standard.important !== true) return false;
  if (!isKnown(feature) || hasPrefixedValue(standard)) return false;
  const isListed = standardFeatureOf(`property.${spelling}`) === feature;
  if (lackedFeatures(standard, scope).some((lacked) => lacked !== feature || !isListed)) return false;
  return !neededProperties(standard, name, scope.support).includes(spelling) && isValid(standard);
}

/**
 * The prefixed declarations of a block that no target needs. One goes only if the standard declaration stands after
 * it, or right before it with the same value: alone, it may be all that styles the page.
 */
export function needlessPrefixes(nodes: readonly CssNode[], scope: Scope): Set<CssNode> {
  const needless = new Set<CssNode>();
  if (scope.prefixes !== scope.support) return needless;
  const isPrefixed = (node: CssNode): boolean =>
    node.type === 'Declaration' && (vendorPrefix(node.property) !== '' || hasPrefixedValue(node));
  if (!nodes.some(isPrefixed)) return needless;

  const later = new Map<string, Declaration>();
  for (const node of nodes.toReversed()) {
    if (node.type !== 'Declaration') continue;
    const name = canonicalName(node.property);
    const standard = later.get(standardOf(name));
    if (!isPrefixed(node)) later.set(name, node);
    else if (standard !== undefined && isCoveredBy(node, standard, scope)) needless.add(node);
  }
  let before: Declaration | null = null;
  for (const node of nodes) {
    if (node.type !== 'Declaration' || !isPrefixed(node)) {
      before = node.type === 'Declaration' ? node : null;
    } else if (
      before !== null &&
      standardOf(canonicalName(node.property)) === canonicalName(before.property) &&
      generate(node.value) === generate(before.value)
    ) {
      if (isCoveredBy(node, before, scope)) needless.add(node);
    } else {
      before = null;
    }
  }
  return needless;
}
