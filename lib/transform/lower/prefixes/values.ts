import { isCustomProperty, property, vendorPrefix } from '../../../ast/names.js';
import { functionNameOf, keywordOf } from '../../../ast/node-kinds.js';
import type { CssNode, Declaration } from '../../../ast/nodes.generated.js';
import { findAll } from '../../../walker/index.js';
import type { Support } from '../../targets/support.js';
import { isAlwaysAccepted, type DeclarationLowering } from '../declarations/site.js';
import { declare, identifier, isValid, rewriteInside, type Rewriter } from '../declarations/values.js';
import { respellFunction } from './functions.js';
import { suitsKeyframes } from './properties.js';

const wordOf = (node: CssNode): string => keywordOf(node) || functionNameOf(node);

/** The prefix of a keyword or function, or `''`. */
export const vendorOfWord = (node: CssNode): string => vendorPrefix(wordOf(node));

function spellingsOf(node: CssNode, name: string, prefixes: Support): readonly string[] {
  if (node.type === 'Function') return prefixes.neededSpellings(`function.${functionNameOf(node)}`);
  return node.type === 'Identifier' ? prefixes.neededSpellings(`property.${name}.${keywordOf(node)}`) : [];
}

/** The declaration with its keywords and functions as each vendor spells them, by prefix. */
export function prefixedValues(node: Declaration, name: string, prefixes: Support): Array<[string, Declaration]> {
  const vendors = new Set<string>();
  rewriteInside(node.value, (part) => {
    for (const spelling of spellingsOf(part, name, prefixes)) vendors.add(vendorPrefix(spelling));
    return undefined;
  });
  if (vendors.size === 0 || isAlwaysAccepted(node)) return [];
  return [...vendors].flatMap((vendor): Array<[string, Declaration]> => {
    let isPossible = true;
    const rewriter: Rewriter = (part) => {
      const spelling = spellingsOf(part, name, prefixes).find((other) => vendorPrefix(other) === vendor);
      if (spelling === undefined) return undefined;
      if (part.type !== 'Function') return [identifier(spelling)];
      const respelled = respellFunction(rewriteInside(part, rewriter) ?? part, spelling);
      isPossible &&= respelled !== null;
      return respelled && [respelled];
    };
    const value = rewriteInside(node.value, rewriter);
    return isPossible && value !== null ? [[vendor, declare(node, node.property, value)]] : [];
  });
}

let writtenWords: WeakMap<readonly Declaration[], Set<string>> | undefined;

const prefixedWords = ({ value }: Declaration): string[] =>
  findAll(value, (part) => vendorOfWord(part) !== '').map(wordOf);

/** The prefixed words in all of a block's declarations of one property. */
function wordsIn(declarations: readonly Declaration[]): Set<string> {
  let words = (writtenWords ??= new WeakMap()).get(declarations);
  if (words === undefined) writtenWords.set(declarations, (words = new Set(declarations.flatMap(prefixedWords))));
  return words;
}

/** `position: sticky` → `position: -webkit-sticky; position: sticky`. */
export const prefixValue: DeclarationLowering = (node, name, { scope, written }) => {
  if (scope.prefixes === null || isCustomProperty(name)) return null;
  const { vendor: own, basename } = property(name);
  const copies = prefixedValues(node, basename, scope.prefixes);
  if (copies.length === 0 || (own === '' && !isValid(node))) return null;
  const taken = wordsIn(written.get(name) ?? []);
  const missing = copies.filter(([vendor, copy]) => {
    if ((own !== '' && vendor !== own) || !suitsKeyframes(vendor, scope)) return false;
    return !prefixedWords(copy).some((word) => taken.has(word));
  });
  return missing.length === 0 ? null : [...missing.map(([, copy]) => copy), node];
};
