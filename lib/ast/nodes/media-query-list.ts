import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';
import { printComma } from './operator.js';

/** Media queries, separated by commas. */
export interface MediaQueryList extends CssNodeCommon {
  type: 'MediaQueryList';
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { children: [['MediaQuery']] } };

export function parse(parser: Parser): MediaQueryList {
  const children = new List<CssNode>();
  parser.skipSC();
  while (!parser.eof) {
    children.push(parser.nodes.MediaQuery(parser));
    if (parser.lookupTypeNonSC(0) !== Token.Comma) break;
    parser.skipSC();
    parser.next();
  }
  return { type: 'MediaQueryList', loc: parser.locateList(children), children };
}

export function print(node: MediaQueryList, out: Printer): void {
  out.children(node, printComma);
}
