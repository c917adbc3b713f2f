import type { Block, CssNode } from '../../../ast/nodes.generated.js';
import { minifyDeclarations } from '../declarations/index.js';
import type { Item, RulePass, Scope } from '../items.js';
import { roleOf } from '../read-items.js';
import { shortenTokens } from '../values/index.js';
import { dropEmptyRules } from './empty-rules.js';
import { mergeEqualBodies } from './equal-bodies.js';
import { mergeEqualGroups } from './equal-groups.js';
import { mergeEqualSelectors } from './equal-selectors.js';
import { minifyKeyframes } from './keyframes.js';
import { dropOverriddenDefinitions } from './overridden-definitions.js';
import { dropOverriddenAcrossRules } from './overridden-rules.js';
import { shareDeclarations } from './shared-declarations.js';

/** The passes over the items of one block, in order. */
const rulePasses: readonly RulePass[] = [
  dropOverriddenDefinitions,
  dropOverriddenAcrossRules,
  mergeEqualGroups,
  mergeEqualSelectors,
  minifyContents,
  dropEmptyRules,
  mergeEqualBodies,
  dropEmptyRules,
  shareDeclarations,
];

/** The passes that have something to do with a single item, or with rules that have to stay apart. */
const solitaryPasses: readonly RulePass[] = [minifyContents, dropEmptyRules];

function minifyDescriptors(block: Block, { pool }: Scope): void {
  block.children = block.children.map((node): CssNode => {
    const isPlain = node.type === 'Declaration' && !node.property.startsWith('--');
    return isPlain ? { ...node, value: shortenTokens(node.value, pool.browsers) } : node;
  });
}

/** Minifies what is inside each item. */
export function minifyContents(items: Item[], scope: Scope): Item[] {
  for (const item of items) {
    item.declarations = minifyDeclarations(item.declarations, scope.pool);
    if (item.children.length > 0) {
      const isNested = scope.isNested || item.kind !== 'group' || item.name === 'scope';
      item.children = minifyItems(item.children, { ...scope, isNested });
    } else if (item.kind === 'inert' && item.node.type === 'Atrule' && item.node.block) {
      const role = roleOf(item.node);
      if (role === 'keyframes') minifyKeyframes(item.node.block, scope.pool);
      else if (role === 'descriptors') minifyDescriptors(item.node.block, scope);
    }
  }
  return items;
}

/** Minifies the items of a block, and all that is inside them. */
export function minifyItems(items: Item[], scope: Scope): Item[] {
  const passes = items.length > 1 && scope.mayMerge ? rulePasses : solitaryPasses;
  return passes.reduce((list, pass) => pass(list, scope), items);
}
