import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Condition } from '../nodes.generated.js';

/** `not print and (color)`. https://drafts.csswg.org/mediaqueries-5/#typedef-media-query */
export interface MediaQuery extends CssNodeCommon {
  type: 'MediaQuery';
  modifier: string | null;
  mediaType: string | null;
  condition: Condition | null;
}

export const shape: NodeShape = {
  structure: { modifier: [String, null], mediaType: [String, null], condition: ['Condition', null] },
};

export function endsPrelude(type: Token): boolean {
  return (
    type === Token.LeftCurlyBracket ||
    type === Token.RightCurlyBracket ||
    type === Token.Semicolon ||
    type === Token.EOF
  );
}

function startsMediaType(parser: Parser): boolean {
  const next = parser.lookupTypeNonSC(1);
  return parser.at(Token.Ident) && next !== Token.LeftParenthesis && !(next === Token.Function && parser.isText('not'));
}

export function parse(parser: Parser): MediaQuery {
  const start = parser.tokenStart;
  let modifier: string | null = null;
  let mediaType: string | null = null;
  let condition: Condition | null = null;
  parser.skipSC();
  if (startsMediaType(parser)) {
    if (parser.isText('not') || parser.isText('only')) {
      modifier = asciiLowerCase(parser.consume(Token.Ident));
      parser.skipSC();
    }
    mediaType = parser.consume(Token.Ident);
    const next = parser.lookupTypeNonSC(0);
    if (next === Token.Ident) {
      parser.skipSC();
      parser.eatIdent('and');
      condition = parser.nodes.Condition(parser, 'media');
    } else if (next !== Token.Comma && !endsPrelude(next)) {
      parser.error('Identifier or parenthesis is expected');
    }
  } else if (parser.at(Token.Ident) || parser.at(Token.LeftParenthesis) || parser.at(Token.Function)) {
    condition = parser.nodes.Condition(parser, 'media');
  } else if (!endsPrelude(parser.tokenType)) {
    parser.error('Identifier or parenthesis is expected');
  }
  return { type: 'MediaQuery', loc: parser.locate(start), modifier, mediaType, condition };
}

export function print(node: MediaQuery, out: Printer): void {
  if (node.mediaType) {
    if (node.modifier) out.token(Token.Ident, node.modifier);
    out.token(Token.Ident, node.mediaType);
    if (node.condition) out.token(Token.Ident, 'and');
  }
  if (node.condition) out.node(node.condition);
}
