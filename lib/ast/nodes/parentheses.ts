import type { Printer } from '../../generator/printer.js';
import type { ReadChildren, SequenceScope } from '../../parser/dialect.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** `( … )` in a value. */
export interface Parentheses extends CssNodeCommon {
  type: 'Parentheses';
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { children: [[]] } };

export function parse(parser: Parser, read: ReadChildren, scope: SequenceScope): Parentheses {
  const start = parser.tokenStart;
  parser.eat(Token.LeftParenthesis);
  const children = read(parser, scope);
  parser.close(Token.RightParenthesis);
  return { type: 'Parentheses', loc: parser.locate(start), children };
}

export function print(node: Parentheses, out: Printer): void {
  out.token(Token.LeftParenthesis, '(');
  out.children(node);
  out.token(Token.RightParenthesis, ')');
}
