import { easingKeywords } from '../../../../data/minify/spellings.js';
import { lookup } from '../../../ast/lookup.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { call, identifier, keywordOf, mapDeep, mapItems, print } from '../nodes.js';
import { accepts, type Subject } from './subject.js';

const isEasingKeyword = (node: CssNode): boolean =>
  node.type === 'Identifier' && accepts('transition-timing-function', [node]);

function shortenFunction(node: CssNode, mayBeKeyword: () => boolean): CssNode {
  if (node.type !== 'Function') return node;
  const name = asciiLowerCase(node.name);
  if (name !== 'steps') return node;
  const keyword = lookup(easingKeywords, asciiLowerCase(print(node)));
  if (keyword !== undefined && mayBeKeyword()) return identifier(keyword);
  const [count, , position] = node.children.toArray();
  return keywordOf(position) === 'end' || keywordOf(position) === 'jump-end' ? call(name, [count]) : node;
}

/** `steps(1,start)` → `step-start`, `steps(2,end)` → `steps(2)`. */
export function shortenEasing(nodes: CssNode[], { tableName }: Subject): CssNode[] {
  if (!tableName.startsWith('transition') && !tableName.startsWith('animation')) return nodes;
  // An animation that is named `ease` would trade places with a keyword after it.
  return mapItems(nodes, (item) => {
    let hasKeyword: boolean | undefined;
    return mapDeep(item, (node) => shortenFunction(node, () => !(hasKeyword ??= item.some(isEasingKeyword))));
  });
}
