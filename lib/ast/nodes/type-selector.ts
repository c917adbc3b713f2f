import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `a`, `*` or `svg|a`. The name keeps its namespace prefix and its escapes. */
export interface TypeSelector extends CssNodeCommon {
  type: 'TypeSelector';
  name: string;
}

export const shape: NodeShape = { structure: { name: String } };

function eatName(parser: Parser): void {
  if (!parser.at(Token.Ident) && !parser.isDelim(Char.Asterisk)) parser.error('Identifier or asterisk is expected');
  parser.next();
}

export function parse(parser: Parser): TypeSelector {
  const start = parser.tokenStart;
  if (!parser.isDelim(Char.Pipe)) eatName(parser);
  if (parser.isDelim(Char.Pipe) && (parser.tokenStart === start || !parser.isDelim(Char.Pipe, 1))) {
    parser.next();
    eatName(parser);
  }
  return { type: 'TypeSelector', loc: parser.locate(start), name: parser.substrToCursor(start) };
}

export function print(node: TypeSelector, out: Printer): void {
  out.tokenize(node.name);
}
