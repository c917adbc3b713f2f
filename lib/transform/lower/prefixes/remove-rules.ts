import { vendorPrefix } from '../../../ast/names.js';
import { isPseudo } from '../../../ast/node-kinds.js';
import type { CssNode, Rule } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { standardFeatureOf } from '../../targets/table.js';
import { needlessPrefixes } from './remove-declarations.js';
import { blockOf } from '../nodes.js';
import type { Scope } from '../scope.js';
import { listOfParts, partsOfList, replaceSimple } from '../selectors/parts.js';

const isPrefixedPseudo = (node: CssNode): boolean => isPseudo(node) && vendorPrefix(node.name) !== '';

/** A rule's selectors in their standard spelling, if they have prefixes and no target needs any of them. */
function standardSelectors({ prelude }: Rule, { support }: Scope): string | null {
  const isPrefixed = (selector: CssNode): boolean =>
    selector.type === 'Selector' && selector.children.some(isPrefixedPseudo);
  if (prelude.type === 'Raw' || !prelude.children.some(isPrefixed)) return null;
  let isNeeded = false;
  const selectors = partsOfList(prelude).map((parts) =>
    replaceSimple(parts, (node) => {
      if (!isPseudo(node) || !isPrefixedPseudo(node)) return null;
      const spelling = (isPseudoElement(node) ? '::' : ':') + canonicalName(node.name);
      const feature = standardFeatureOf(`selector.${spelling}`);
      // `:-webkit-any()` has a specificity of its own.
      isNeeded ||= !feature || feature === 'selector.is' || support.neededSpellings(feature).includes(spelling);
      const type = feature === 'selector.placeholder' ? 'PseudoElementSelector' : node.type;
      return feature ? [{ ...node, type, name: feature.slice('selector.'.length) } as CssNode] : null;
    }),
  );
  return isNeeded ? null : generate(listOfParts(selectors));
}

function contentsOf({ block }: Rule, scope: Scope): string {
  const nodes = block.children.toArray();
  const needless = needlessPrefixes(nodes, scope);
  return generate(blockOf(nodes.filter((node) => !needless.has(node))));
}

/** The rules without those whose prefixed selectors no target needs, where a later rule says the same without them. */
export function removePrefixedRules(nodes: CssNode[], scope: Scope): CssNode[] {
  if (scope.prefixes !== scope.support) return nodes;
  const waiting = new Map<string, Map<string, Rule[]>>();
  const needless = new Set<CssNode>();
  for (const node of nodes) {
    if (node.type !== 'Rule') continue;
    const standard = standardSelectors(node, scope);
    if (standard !== null) {
      const byContents = waiting.get(standard) ?? new Map<string, Rule[]>();
      const contents = contentsOf(node, scope);
      if (byContents.get(contents)?.push(node) === undefined) byContents.set(contents, [node]);
      waiting.set(standard, byContents);
    } else if (waiting.size > 0) {
      const twins = waiting.get(generate(node.prelude))?.get(contentsOf(node, scope));
      for (const rule of twins?.splice(0) ?? []) needless.add(rule);
    }
  }
  return needless.size === 0 ? nodes : nodes.filter((node) => !needless.has(node));
}
