import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';
import { printComma } from './operator.js';

/** Selectors, separated by commas. */
export interface SelectorList extends CssNodeCommon {
  type: 'SelectorList';
  children: List<CssNode>;
}

export const shape: NodeShape = { walkContext: 'selector', structure: { children: [['Selector', 'Raw']] } };

export function parse(parser: Parser): SelectorList {
  const children = new List<CssNode>();
  while (!parser.eof) {
    children.push(parser.nodes.Selector(parser));
    if (!parser.at(Token.Comma)) break;
    parser.next();
  }
  return { type: 'SelectorList', loc: parser.locateList(children), children };
}

export function print(node: SelectorList, out: Printer): void {
  out.children(node, printComma);
}
