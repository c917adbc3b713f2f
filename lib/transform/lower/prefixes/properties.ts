import { prefixedKeywords, prefixOnlyFeatures } from '../../../../data/lowerings.js';
import { lookup } from '../../../ast/lookup.js';
import { isCustomProperty, vendorPrefix } from '../../../ast/names.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import type { Declaration } from '../../../ast/nodes.generated.js';
import type { Support } from '../../targets/support.js';
import { isKnown } from '../../targets/table.js';
import { featuresOfDeclaration } from '../../targets/value-features.js';
import type { DeclarationLowering } from '../declarations/site.js';
import { declare, identifier, isValid, rewriteInside, someInside } from '../declarations/values.js';
import { cannotLower, type Scope } from '../scope.js';

/** Whether a spelling is of use here: prefixed keyframes are read by their own vendor's browsers alone. */
export function suitsKeyframes(spelling: string, { keyframes }: Scope): boolean {
  return !keyframes || vendorPrefix(spelling) === keyframes;
}

/** The other names that some target needs for a declaration's property. */
export function neededProperties(node: Declaration, name: string, prefixes: Support): readonly string[] {
  let needed = prefixes.neededSpellings(`property.${name}`);
  if (name !== 'background-clip' && name !== 'text-decoration') return needed;
  featuresOfDeclaration(node, (feature) => {
    const spelling = lookup(prefixOnlyFeatures, feature);
    if (spelling && !needed.includes(spelling) && prefixes.lacks(feature)) needed = [spelling, ...needed];
  });
  return needed;
}

/** The declaration under another name of its property, in that property's own words. */
export function respell(node: Declaration, spelling: string): Declaration {
  const words = lookup(prefixedKeywords, spelling);
  const value = rewriteInside(node.value, (part) => {
    const word = words && lookup(words, keywordOf(part));
    return word === undefined ? null : [identifier(word)];
  });
  return declare(node, spelling, value ?? node.value);
}

/** `-webkit-mask` has no place for a mode or a compositing operator. */
function outgrowsPrefixedMask({ value }: Declaration): boolean {
  const parts = ['mask-composite', 'mask-mode'];
  return someInside(value, (node) => parts.some((part) => isKnown(`property.${part}.${keywordOf(node)}`)));
}

/** `user-select: none` → `-webkit-user-select: none; user-select: none`. */
export const prefixProperty: DeclarationLowering = (node, name, { scope, written }) => {
  if (scope.prefixes === null || isCustomProperty(name)) return null;
  const needed = neededProperties(node, name, scope.prefixes);
  if (needed.length === 0) return null;
  const missing = needed.filter((spelling) => !written.has(spelling) && suitsKeyframes(spelling, scope));
  // A prefixed property may accept what the standard one rejects.
  if (missing.length === 0 || !isValid(node)) return null;
  if (name === 'mask' && outgrowsPrefixedMask(node)) {
    return cannotLower(scope, 'mask', '-webkit-mask takes no mode or operator; use the longhands', node);
  }
  return [...missing.map((spelling) => respell(node, spelling)), node];
};
