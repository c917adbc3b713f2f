import type { Printer } from '../generator/printer.js';
import type { Parser } from '../parser/parser.js';
import { canonicalName } from '../tokenizer/compare.js';
import { Token } from '../tokenizer/token-type.js';
import { List, listOf } from './list.js';
import type { CssNode, PseudoClassSelector, PseudoElementSelector } from './nodes.generated.js';

/** Reads from after the `(` of a functional pseudo to after its `)`. */
export function readPseudoArguments(parser: Parser, name: string): List<CssNode> {
  const read = parser.dialect.pseudos.get(canonicalName(name));
  let children: List<CssNode>;
  if (parser.lookupTypeNonSC(0) === Token.RightParenthesis) {
    children = new List();
  } else if (read === undefined) {
    children = listOf(parser.nodes.Raw(parser, null, false));
  } else {
    parser.skipSC();
    children = read(parser);
  }
  parser.skipSC();
  parser.eat(Token.RightParenthesis);
  return children;
}

/** Prints a pseudo from after its colons. */
export function printPseudo(node: PseudoClassSelector | PseudoElementSelector, out: Printer): void {
  if (!node.children) {
    out.token(Token.Ident, node.name);
    return;
  }
  out.token(Token.Function, `${node.name}(`);
  out.children(node);
  out.token(Token.RightParenthesis, ')');
}
