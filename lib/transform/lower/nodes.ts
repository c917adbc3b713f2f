import { lookup } from '../../ast/lookup.js';
import { keyword } from '../../ast/names.js';
import { listFrom } from '../../ast/node-lists.js';
import type { Atrule, Block, CssNode, Rule, SelectorList } from '../../ast/nodes.generated.js';
import { atruleShapes, type AtruleShape } from '../../../data/at-rule-shapes.js';
import { parse } from '../../parser/index.js';
import { canonicalName } from '../../tokenizer/compare.js';

export const blockOf = (nodes: Iterable<CssNode>): Block => ({ type: 'Block', children: listFrom(nodes) });

/** A style rule that stands where `origin` stood in the source. */
export function ruleOf(prelude: SelectorList, contents: Iterable<CssNode>, origin: CssNode): Rule {
  return { type: 'Rule', loc: origin.loc, prelude, block: blockOf(contents) };
}

/** An at-rule from its text up to the block, such as `@media print`. */
export function atruleOf(head: string, contents: Iterable<CssNode>, origin: CssNode): Atrule {
  const atrule = parse(`${head}{}`, { context: 'atrule' }) as Atrule;
  return { ...atrule, loc: origin.loc, block: blockOf(contents) };
}

/** An at-rule's name, in lower case and with no prefix. */
export const basenameOf = (atrule: Atrule): string => keyword(canonicalName(atrule.name)).basename;

/** What is known of an at-rule, if anything. */
export function shapeOf(atrule: Atrule): AtruleShape | undefined {
  return lookup(atruleShapes, basenameOf(atrule));
}

/** Whether a node is an at-rule with a block of style rules, such as `@media` or `@scope`. */
export function isGroupRule(node: CssNode): node is Atrule & { block: Block } {
  return node.type === 'Atrule' && node.block !== null && shapeOf(node)?.place === 'nested';
}
