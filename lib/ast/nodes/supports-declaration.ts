import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Declaration } from '../nodes.generated.js';

/** `(property: value)` in `@supports` or in a style query. */
export interface SupportsDeclaration extends CssNodeCommon {
  type: 'SupportsDeclaration';
  declaration: Declaration;
}

export const shape: NodeShape = { structure: { declaration: 'Declaration' } };

export function parse(parser: Parser): SupportsDeclaration {
  const start = parser.tokenStart;
  parser.eat(Token.LeftParenthesis);
  parser.skipSC();
  const declaration = parser.nodes.Declaration(parser);
  parser.close(Token.RightParenthesis);
  return { type: 'SupportsDeclaration', loc: parser.locate(start), declaration };
}

export function print(node: SupportsDeclaration, out: Printer): void {
  out.token(Token.LeftParenthesis, '(');
  out.node(node.declaration);
  out.token(Token.RightParenthesis, ')');
}
