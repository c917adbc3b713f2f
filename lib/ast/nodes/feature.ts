import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { readFeatureTerm, type FeatureTerm } from '../feature-terms.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `(name)` or `(name: value)` in a media or container query. */
export interface Feature extends CssNodeCommon {
  type: 'Feature';
  kind: string;
  name: string;
  value: FeatureTerm | null;
}

export const shape: NodeShape = {
  structure: { kind: String, name: String, value: ['Identifier', 'Number', 'Dimension', 'Ratio', 'Function', null] },
};

export function parse(parser: Parser, kind: string): Feature {
  const start = parser.tokenStart;
  let value: FeatureTerm | null = null;
  parser.eat(Token.LeftParenthesis);
  parser.skipSC();
  const name = parser.consume(Token.Ident);
  parser.skipSC();
  if (!parser.at(Token.RightParenthesis)) {
    parser.eat(Token.Colon);
    value = readFeatureTerm(parser);
  }
  parser.close(Token.RightParenthesis);
  return { type: 'Feature', loc: parser.locate(start), kind, name, value };
}

export function print(node: Feature, out: Printer): void {
  out.token(Token.LeftParenthesis, '(');
  out.token(Token.Ident, node.name);
  if (node.value) {
    out.token(Token.Colon, ':');
    out.node(node.value);
  }
  out.token(Token.RightParenthesis, ')');
}
