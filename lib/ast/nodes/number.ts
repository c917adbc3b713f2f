import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A number, as it was written. */
export interface NumberNode extends CssNodeCommon {
  type: 'Number';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

export function parse(parser: Parser): NumberNode {
  const start = parser.tokenStart;
  const value = parser.consume(Token.Number);
  return { type: 'Number', loc: parser.locate(start), value };
}

export function print(node: NumberNode, out: Printer): void {
  out.token(Token.Number, String(node.value));
}
