import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { atValueEnd } from '../../tokenizer/stop-at.js';
import { Token } from '../../tokenizer/token-type.js';
import { decodeIdent } from '../escapes.js';
import { isCustomProperty } from '../names.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Raw, Value } from '../nodes.generated.js';
import { keepLoneWhiteSpace } from './value.js';

/** `property: value`. `important` is true for `!important`, and the word itself for any other spelling. */
export interface Declaration extends CssNodeCommon {
  type: 'Declaration';
  important: boolean | string;
  property: string;
  value: Value | Raw;
}

export const shape: NodeShape = {
  walkContext: 'declaration',
  structure: { important: [Boolean, String], property: String, value: ['Value', 'Raw'] },
};

const readRawValue = (parser: Parser): Raw => parser.nodes.Raw(parser, atValueEnd, true);
const readRawCustomValue = (parser: Parser): Raw => parser.nodes.Raw(parser, atValueEnd, false);

function isAtEnd(parser: Parser, startToken: number): boolean {
  return parser.at(Token.Semicolon) || parser.at(Token.EOF) || parser.isBalanceEdge(startToken);
}

/** The name, with any old browser hack before it. */
function readProperty(parser: Parser): string {
  const start = parser.tokenStart;
  if (parser.at(Token.Delim) && '*$+#&/'.includes(parser.source[start])) {
    if (parser.code() === Char.Slash && parser.isDelim(Char.Slash, 1)) parser.next();
    parser.next();
  }
  parser.eat(parser.at(Token.Hash) ? Token.Hash : Token.Ident);
  return parser.substrToCursor(start);
}

function readWholeValue(parser: Parser): Value {
  const start = parser.tokenIndex;
  const value = parser.nodes.Value(parser);
  if (!isAtEnd(parser, start) && !parser.isDelim(Char.Exclamation)) parser.error();
  return value;
}

function readValue(parser: Parser): Value | Raw {
  parser.skipSC();
  return parser.parseValue ? parser.withFallback(readWholeValue, readRawValue) : readRawValue(parser);
}

function readCustomValue(parser: Parser): Value | Raw {
  if (!parser.parseCustomProperty) return readRawCustomValue(parser);
  const start = parser.tokenIndex;
  const value = parser.withFallback(readWholeValue, readRawCustomValue);
  return value.type === 'Value' ? keepLoneWhiteSpace(parser, value, start) : value;
}

function readImportant(parser: Parser): true | string {
  parser.next();
  parser.skipSC();
  const word = parser.consume(Token.Ident);
  parser.skipSC();
  return word === 'important' || word;
}

/** https://drafts.csswg.org/css-syntax/#consume-declaration */
export function parse(parser: Parser): Declaration {
  const { tokenStart: start, tokenIndex } = parser;
  const property = readProperty(parser);
  const mayHideDashes = parser.source.charCodeAt(start) === Char.Backslash || property.startsWith('-\\');
  const isCustom = mayHideDashes ? isCustomProperty(decodeIdent(property)) : isCustomProperty(parser.source, start);
  parser.skipSC();
  parser.eat(Token.Colon);
  const value = isCustom ? readCustomValue(parser) : readValue(parser);
  const important = parser.isDelim(Char.Exclamation) && readImportant(parser);
  if (!isAtEnd(parser, tokenIndex)) parser.error();
  return { type: 'Declaration', loc: parser.locate(start), important, property, value };
}

export function print(node: Declaration, out: Printer): void {
  out.token(Token.Ident, node.property);
  out.token(Token.Colon, ':');
  out.node(node.value);
  if (node.important) {
    out.token(Token.Delim, '!');
    out.token(Token.Ident, node.important === true ? 'important' : node.important);
  }
}
