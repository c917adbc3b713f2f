import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Raw, SelectorList } from '../nodes.generated.js';

/** `(root) to (limit)` after `@scope`. https://drafts.csswg.org/css-cascade-6/#scope-syntax */
export interface Scope extends CssNodeCommon {
  type: 'Scope';
  root: SelectorList | Raw | null;
  limit: SelectorList | Raw | null;
}

export const shape: NodeShape = {
  structure: { root: ['SelectorList', 'Raw', null], limit: ['SelectorList', 'Raw', null] },
};

function readBoundary(parser: Parser): SelectorList | Raw {
  parser.eat(Token.LeftParenthesis);
  parser.skipSC();
  const selectors = parser.withFallback(parser.nodes.SelectorList, () => parser.nodes.Raw(parser, null, true));
  parser.skipSC();
  parser.eat(Token.RightParenthesis);
  return selectors;
}

export function parse(parser: Parser): Scope {
  parser.skipSC();
  const start = parser.tokenStart;
  const root = parser.at(Token.LeftParenthesis) ? readBoundary(parser) : null;
  let limit: SelectorList | Raw | null = null;
  if (parser.lookupTypeNonSC(0) === Token.Ident) {
    parser.skipSC();
    parser.eatIdent('to');
    parser.skipSC();
    limit = readBoundary(parser);
  }
  return { type: 'Scope', loc: parser.locate(start), root, limit };
}

function printBoundary(selectors: SelectorList | Raw, out: Printer): void {
  out.token(Token.LeftParenthesis, '(');
  out.node(selectors);
  out.token(Token.RightParenthesis, ')');
}

export function print(node: Scope, out: Printer): void {
  if (node.root) printBoundary(node.root, out);
  if (node.limit) {
    out.token(Token.Ident, 'to');
    printBoundary(node.limit, out);
  }
}
