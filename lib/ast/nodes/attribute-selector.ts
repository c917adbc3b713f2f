import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Identifier, StringNode } from '../nodes.generated.js';

/** `[name]` or `[name="value" i]`. */
export interface AttributeSelector extends CssNodeCommon {
  type: 'AttributeSelector';
  name: Identifier;
  matcher: string | null;
  value: StringNode | Identifier | null;
  flags: string | null;
}

export const shape: NodeShape = {
  structure: {
    name: 'Identifier',
    matcher: [String, null],
    value: ['String', 'Identifier', null],
    flags: [String, null],
  },
};

/** https://drafts.csswg.org/selectors/#typedef-wq-name */
function readName(parser: Parser): Identifier {
  if (parser.eof) parser.error('Unexpected end of input');
  const start = parser.tokenStart;
  const anyNamespace = parser.isDelim(Char.Asterisk);
  if (anyNamespace) parser.next();
  else if (!parser.isDelim(Char.Pipe)) parser.eat(Token.Ident);

  if (!parser.isDelim(Char.Pipe)) {
    if (anyNamespace) parser.error('Vertical line is expected');
  } else if (parser.code(1) !== Char.Equals) {
    parser.next();
    parser.eat(Token.Ident);
  } else if (anyNamespace || parser.tokenStart === start) {
    parser.error('Identifier is expected', parser.tokenEnd);
  }
  return { type: 'Identifier', loc: parser.locate(start), name: parser.substrToCursor(start) };
}

function readMatcher(parser: Parser): string {
  const start = parser.tokenStart;
  if (!parser.at(Token.Delim) || !'=~^$*|'.includes(parser.source[start])) {
    parser.error('Attribute selector (=, ~=, ^=, $=, *=, |=) is expected');
  }
  if (parser.code() !== Char.Equals) parser.next();
  if (!parser.isDelim(Char.Equals)) parser.error('Equal sign is expected');
  parser.next();
  return parser.substrToCursor(start);
}

export function parse(parser: Parser): AttributeSelector {
  const start = parser.tokenStart;
  let matcher: string | null = null;
  let value: StringNode | Identifier | null = null;
  let flags: string | null = null;
  parser.eat(Token.LeftSquareBracket);
  parser.skipSC();
  const name = readName(parser);
  parser.skipSC();
  if (!parser.at(Token.RightSquareBracket) && !parser.at(Token.Ident)) {
    matcher = readMatcher(parser);
    parser.skipSC();
    value = parser.at(Token.String) ? parser.nodes.String(parser) : parser.nodes.Identifier(parser);
    parser.skipSC();
  }
  if (parser.at(Token.Ident)) {
    flags = parser.consume(Token.Ident);
    parser.skipSC();
  }
  parser.eat(Token.RightSquareBracket);
  return { type: 'AttributeSelector', loc: parser.locate(start), name, matcher, value, flags };
}

export function print(node: AttributeSelector, out: Printer): void {
  out.token(Token.LeftSquareBracket, '[');
  out.node(node.name);
  if (node.matcher && node.value) {
    out.tokenize(node.matcher);
    out.node(node.value);
  }
  if (node.flags) out.token(Token.Ident, node.flags);
  out.token(Token.RightSquareBracket, ']');
}
