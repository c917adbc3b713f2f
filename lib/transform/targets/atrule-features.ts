import { keywordOf } from '../../ast/node-kinds.js';
import type { Atrule, CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { walk } from '../../walker/index.js';
import type { FeatureVisitor } from './feature-visitor.js';

/** Whether a node is a media condition that needs Media Queries 4: one with `or`, `not` or grouping. */
export function isBooleanCondition(node: CssNode): boolean {
  if (node.type !== 'Condition' || node.kind !== 'media') return false;
  return node.children.some((child) => child.type === 'Condition' || ['or', 'not'].includes(keywordOf(child)));
}

function visitQueryPart(node: CssNode, visit: FeatureVisitor): void {
  if (isBooleanCondition(node)) visit('at-rule.media.or_syntax', node);
  else if (node.type === 'FeatureRange' && node.kind === 'media') visit('at-rule.media.range_syntax', node);
  else if (node.type === 'Feature' && node.kind === 'media') {
    const name = canonicalName(node.name);
    visit(`at-rule.media.${name.startsWith('min-') || name.startsWith('max-') ? name.slice(4) : name}`, node);
  } else if (node.type === 'FeatureFunction' && node.kind === 'container') {
    const name = canonicalName(node.feature);
    visit(`at-rule.container.${name}_queries${name === 'style' ? '_for_custom_properties' : ''}`, node);
  }
}

/** Visits the features of an at-rule's name and prelude. The first is the at-rule itself. */
export function featuresOfAtrule(atrule: Atrule, visit: FeatureVisitor): void {
  const name = canonicalName(atrule.name);
  visit(`at-rule.${name}`, atrule);
  if (atrule.prelude?.type !== 'AtrulePrelude') return;
  walk(atrule.prelude, (node) => visitQueryPart(node, visit));
  if (name !== 'import') return;
  atrule.prelude.children.forEach((node) => {
    if (node.type === 'Function' || node.type === 'Identifier')
      visit(`at-rule.import.${canonicalName(node.name)}`, node);
  });
}
