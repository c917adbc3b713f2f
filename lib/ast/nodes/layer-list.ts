import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';
import { printComma } from './operator.js';

/** The names after `@layer`. */
export interface LayerList extends CssNodeCommon {
  type: 'LayerList';
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { children: [['Layer']] } };

export function parse(parser: Parser): LayerList {
  const children = new List<CssNode>();
  for (parser.skipSC(); !parser.eof; parser.skipSC()) {
    children.push(parser.nodes.Layer(parser));
    if (parser.lookupTypeNonSC(0) !== Token.Comma) break;
    parser.skipSC();
    parser.next();
  }
  return { type: 'LayerList', loc: parser.locateList(children), children };
}

export function print(node: LayerList, out: Printer): void {
  out.children(node, printComma);
}
