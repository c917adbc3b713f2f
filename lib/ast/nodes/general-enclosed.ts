import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { listOf, type List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode, Raw, Value } from '../nodes.generated.js';

/** Any other term of a condition. https://drafts.csswg.org/mediaqueries-5/#typedef-general-enclosed */
export interface GeneralEnclosed extends CssNodeCommon {
  type: 'GeneralEnclosed';
  kind: string;
  function: string | null;
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { kind: String, function: [String, null], children: [[]] } };

function readContents(parser: Parser): Value | Raw {
  // `at-rule(@layer)` is a known test whose argument is no value.
  if (
    parser.lookupTypeNonSC(0) === Token.AtKeyword &&
    [Token.RightParenthesis, Token.EOF].includes(parser.lookupTypeNonSC(1))
  ) {
    parser.skipSC();
    const children = listOf<CssNode>(parser.nodes.Operator(parser));
    parser.skipSC();
    return { type: 'Value', children };
  }
  const start = parser.tokenIndex;
  const children = parser.readSequence(parser.dialect.scopes.Value);
  if (!parser.eof && !parser.isBalanceEdge(start)) parser.error();
  return { type: 'Value', children };
}

export function parse(parser: Parser, kind: string): GeneralEnclosed {
  const start = parser.tokenStart;
  const name = parser.at(Token.Function) ? parser.consume(Token.Function, 0, 1) : null;
  if (name === null) parser.eat(Token.LeftParenthesis);
  const contents = parser.withFallback(readContents, () => parser.nodes.Raw(parser, null, false));
  parser.close(Token.RightParenthesis);
  const children = contents.type === 'Value' ? contents.children : listOf<CssNode>(contents);
  return { type: 'GeneralEnclosed', loc: parser.locate(start), kind, function: name, children };
}

export function print(node: GeneralEnclosed, out: Printer): void {
  if (node.function) out.token(Token.Function, `${node.function}(`);
  else out.token(Token.LeftParenthesis, '(');
  out.children(node);
  out.token(Token.RightParenthesis, ')');
}
