import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';
import { printPseudo, readPseudoArguments } from '../pseudo-arguments.js';

/** `:name` or `:name(…)`. `children` is null for the first. */
export interface PseudoClassSelector extends CssNodeCommon {
  type: 'PseudoClassSelector';
  name: string;
  children: List<CssNode> | null;
}

export const shape: NodeShape = { walkContext: 'function', structure: { name: String, children: [[], null] } };

export function parse(parser: Parser): PseudoClassSelector {
  const start = parser.tokenStart;
  parser.eat(Token.Colon);
  parser.skipComments();
  const isFunction = parser.at(Token.Function);
  const name = isFunction ? parser.consume(Token.Function, 0, 1) : parser.consume(Token.Ident);
  const children = isFunction ? readPseudoArguments(parser, name) : null;
  return { type: 'PseudoClassSelector', loc: parser.locate(start), name, children };
}

export function print(node: PseudoClassSelector, out: Printer): void {
  out.token(Token.Colon, ':');
  printPseudo(node, out);
}
