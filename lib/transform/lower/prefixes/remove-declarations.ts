import { prefixOnlyFeatures } from '../../../../data/lowerings.js';
import { property, vendorPrefix } from '../../../ast/names.js';
import { keywordOf } from '../../../ast/node-kinds.js';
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

/** A declaration with no prefix in it, and what it takes to make prefixed ones needless. It is judged only once. */
class Standard {
  readonly name: string;
  private readonly node: Declaration;
  private readonly scope: Scope;
  private verdict: { isSound: boolean; isLacked: boolean; needed: readonly string[] } | undefined;
  private text: string | undefined;

  constructor(node: Declaration, scope: Scope) {
    this.name = canonicalName(node.property);
    this.node = node;
    this.scope = scope;
  }

  hasValueOf({ value }: Declaration): boolean {
    return (this.text ??= generate(this.node.value)) === generate(value);
  }

  /** Whether `prefixed` is the fallback for a keyword that the data does not have, as in `user-select: contain`. */
  private fallsBackOn(prefixed: Declaration): boolean {
    const { value } = this.node;
    const word = value.type === 'Value' && value.children.size === 1 ? keywordOf(value.children.first) : '';
    if (word === '' || canonicalName(prefixed.property) !== `-webkit-${this.name}`) return false;
    const isTracked = isKnown(`property.${this.name}.${word}`) || isKnown(`keyword.${word}`);
    return !isTracked && !this.hasValueOf(prefixed) && !hasPrefixedValue(prefixed);
  }

  /** Whether every target that reads `prefixed` reads this too. */
  covers(prefixed: Declaration): boolean {
    const { node, name, scope } = this;
    const feature = `property.${name}`;
    if (!isKnown(feature) || (prefixed.important && node.important !== true)) return false;
    this.verdict ??= {
      isSound: lackedFeatures(node, scope).every((lacked) => lacked === feature) && isValid(node),
      isLacked: scope.support.lacks(feature),
      needed: neededProperties(node, name, scope.support),
    };
    const { isSound, isLacked, needed } = this.verdict;
    const spelling = canonicalName(prefixed.property);
    const isListed = standardFeatureOf(`property.${spelling}`) === feature;
    return isSound && (isListed || !isLacked) && !needed.includes(spelling) && !this.fallsBackOn(prefixed);
  }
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

  const later = new Map<string, Standard>();
  for (const node of nodes.toReversed()) {
    if (node.type !== 'Declaration') continue;
    const name = canonicalName(node.property);
    if (!isPrefixed(node)) later.set(name, new Standard(node, scope));
    else if (later.get(standardOf(name))?.covers(node)) needless.add(node);
  }
  let before: Standard | null = null;
  for (const node of nodes) {
    if (node.type !== 'Declaration') before = null;
    else if (!isPrefixed(node)) before = new Standard(node, scope);
    else if (before?.name !== standardOf(canonicalName(node.property)) || !before.hasValueOf(node)) before = null;
    else if (before.covers(node)) needless.add(node);
  }
  return needless;
}
