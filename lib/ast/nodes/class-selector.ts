import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `.name`. The name keeps its escapes. */
export interface ClassSelector extends CssNodeCommon {
  type: 'ClassSelector';
  name: string;
}

export const shape: NodeShape = { structure: { name: String } };

export function parse(parser: Parser): ClassSelector {
  const start = parser.tokenStart;
  parser.eatDelim(Char.Dot);
  parser.skipComments();
  const name = parser.consume(Token.Ident);
  return { type: 'ClassSelector', loc: parser.locate(start), name };
}

export function print(node: ClassSelector, out: Printer): void {
  out.token(Token.Delim, '.');
  out.token(Token.Ident, node.name);
}
