import type { Parser } from '../parser/parser.js';
import { Char } from '../tokenizer/char-code.js';
import { Token } from '../tokenizer/token-type.js';
import type { Dimension, FunctionNode, Identifier, NumberNode, Ratio } from './nodes.generated.js';

/** A value in a media or container feature. */
export type FeatureTerm = Identifier | NumberNode | Dimension | Ratio | FunctionNode;

export function readValueFunction(parser: Parser): FunctionNode {
  return parser.nodes.Function(parser, (_, scope) => parser.readSequence(scope), parser.dialect.scopes.Value);
}

function startsRatio(parser: Parser): boolean {
  const end = parser.at(Token.Function) ? parser.table.pairs[parser.tokenIndex] : parser.tokenIndex;
  return parser.isDelim(Char.Slash, parser.significantIndex(end + 1) - parser.tokenIndex);
}

/** https://drafts.csswg.org/mediaqueries-5/#typedef-mf-value, and the white space around it */
export function readFeatureTerm(parser: Parser): FeatureTerm {
  const { nodes } = parser;
  let term: FeatureTerm;
  parser.skipSC();
  if (parser.at(Token.Dimension)) term = nodes.Dimension(parser);
  else if (parser.at(Token.Ident)) term = nodes.Identifier(parser);
  else if (parser.at(Token.Number)) term = startsRatio(parser) ? nodes.Ratio(parser) : nodes.Number(parser);
  else if (parser.at(Token.Function)) term = startsRatio(parser) ? nodes.Ratio(parser) : readValueFunction(parser);
  else parser.error('Number, dimension, ratio or identifier is expected');
  parser.skipSC();
  return term;
}
