import { List } from '../../ast/list.js';
import type { Block, CssNode, Rule, SelectorList } from '../../ast/nodes.generated.js';
import type { Occurrence } from './declarations/pool.js';
import type { Body, StyleItem } from './items.js';
import { toList } from './nodes.js';
import { selectorText } from './selectors/text.js';

export function writeDeclarations(declarations: readonly Occurrence[], list: List<CssNode>): List<CssNode> {
  for (const { node, entry } of declarations) {
    const { property, value, important } = entry;
    list.push({ type: 'Declaration', loc: node.loc, important, property: property.written, value });
  }
  return list;
}

const writeBlock = (body: Body, { loc }: Block): Block => ({ type: 'Block', loc, children: writeBody(body) });

function writeRule(item: StyleItem): Rule {
  const { node } = item;
  const selectors = [...new Map(item.selectors.map((each) => [selectorText(each), each])).values()];
  const prelude: SelectorList = { type: 'SelectorList', loc: node.prelude.loc, children: toList(selectors) };
  return { type: 'Rule', loc: node.loc, prelude, block: writeBlock(item, node.block) };
}

/** The nodes of a block. */
export function writeBody(body: Body): List<CssNode> {
  const list = writeDeclarations(body.declarations, new List());
  for (const item of body.children) {
    if (item.kind === 'run') writeDeclarations(item.declarations, list);
    else if (item.kind === 'style') list.push(writeRule(item));
    else if (item.kind === 'group') list.push({ ...item.node, block: writeBlock(item, item.node.block as Block) });
    else list.push(item.node);
  }
  return list;
}
