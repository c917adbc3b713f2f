import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';
import { printPseudo, readPseudoArguments } from '../pseudo-arguments.js';

/** `::name` or `::name(…)`. `children` is null for the first. */
export interface PseudoElementSelector extends CssNodeCommon {
  type: 'PseudoElementSelector';
  name: string;
  children: List<CssNode> | null;
}

export const shape: NodeShape = { walkContext: 'function', structure: { name: String, children: [[], null] } };

export function parse(parser: Parser): PseudoElementSelector {
  const start = parser.tokenStart;
  parser.eat(Token.Colon);
  parser.skipComments();
  parser.eat(Token.Colon);
  parser.skipComments();
  const isFunction = parser.at(Token.Function);
  const name = isFunction ? parser.consume(Token.Function, 0, 1) : parser.consume(Token.Ident);
  const children = isFunction ? readPseudoArguments(parser, name) : null;
  return { type: 'PseudoElementSelector', loc: parser.locate(start), name, children };
}

export function print(node: PseudoElementSelector, out: Printer): void {
  out.token(Token.Colon, ':');
  out.token(Token.Colon, ':');
  printPseudo(node, out);
}
