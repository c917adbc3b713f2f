import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { AnPlusB, Identifier, SelectorList } from '../nodes.generated.js';

/** The argument of `:nth-child()` and its kin: `2n+1 of .a`. */
export interface Nth extends CssNodeCommon {
  type: 'Nth';
  nth: AnPlusB | Identifier;
  selector: SelectorList | null;
}

export const shape: NodeShape = { structure: { nth: ['AnPlusB', 'Identifier'], selector: ['SelectorList', null] } };

export function parse(parser: Parser): Nth {
  const { nodes } = parser;
  parser.skipSC();
  const start = parser.tokenStart;
  const nth = parser.isText('odd') || parser.isText('even') ? nodes.Identifier(parser) : nodes.AnPlusB(parser);
  let end = parser.tokenStart;
  let selector: SelectorList | null = null;
  parser.skipSC();
  if (parser.isText('of')) {
    parser.next();
    selector = nodes.SelectorList(parser);
    end = parser.tokenStart;
  }
  return { type: 'Nth', loc: parser.locate(start, end), nth, selector };
}

export function print(node: Nth, out: Printer): void {
  out.node(node.nth);
  if (node.selector) {
    out.token(Token.Ident, 'of');
    out.node(node.selector);
  }
}
