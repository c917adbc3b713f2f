import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A layer's name, such as `base.reset`. */
export interface Layer extends CssNodeCommon {
  type: 'Layer';
  name: string;
}

export const shape: NodeShape = { structure: { name: String } };

export function parse(parser: Parser): Layer {
  const start = parser.tokenStart;
  parser.eat(Token.Ident);
  while (parser.isDelim(Char.Dot)) {
    parser.next();
    parser.eat(Token.Ident);
  }
  return { type: 'Layer', loc: parser.locate(start), name: parser.substrToCursor(start) };
}

export function print(node: Layer, out: Printer): void {
  out.tokenize(node.name);
}
