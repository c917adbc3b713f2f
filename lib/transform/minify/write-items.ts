import { List } from '../../ast/list.js';
import { listFrom } from '../../ast/node-lists.js';
import { NO_LOCATION } from '../../ast/node.js';
import type { Block, CssNode, Rule, SelectorList } from '../../ast/nodes.generated.js';
import type { Occurrence } from './declarations/pool.js';
import { selectorsOf, type Body, type StyleItem } from './items.js';
import { selectorText } from './selectors/text.js';

export function writeDeclarations(declarations: readonly Occurrence[], list: List<CssNode>): List<CssNode> {
  for (const { loc, entry } of declarations) {
    const { property, value, important } = entry;
    list.push({ type: 'Declaration', loc, important, property: property.written, value });
  }
  return list;
}

const writeBlock = (body: Body): Block => ({ type: 'Block', loc: NO_LOCATION, children: writeBody(body) });

function writeRule(item: StyleItem): Rule {
  const { loc } = item;
  const selectors = [...new Map(selectorsOf(item).map((each) => [selectorText(each), each])).values()];
  const prelude: SelectorList = { type: 'SelectorList', loc, children: listFrom(selectors) };
  return { type: 'Rule', loc, prelude, block: writeBlock(item) };
}

/** The nodes of a block. */
export function writeBody(body: Body): List<CssNode> {
  const list = writeDeclarations(body.declarations, new List());
  for (const item of body.children) {
    if (item.kind === 'run') writeDeclarations(item.declarations, list);
    else if (item.kind === 'style') list.push(writeRule(item));
    else if (item.kind === 'group') list.push({ ...item.node, block: writeBlock(item) });
    else list.push(item.node);
  }
  return list;
}
