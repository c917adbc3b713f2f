import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { NO_LOCATION, type CssNodeCommon, type NodeShape } from '../node.js';

/** White space that has a meaning: an empty custom property's, or in a style query or a `type()`. */
export interface WhiteSpace extends CssNodeCommon {
  type: 'WhiteSpace';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

export function parse(parser: Parser): WhiteSpace {
  parser.eat(Token.WhiteSpace);
  return { type: 'WhiteSpace', loc: NO_LOCATION, value: ' ' };
}

export function print(node: WhiteSpace, out: Printer): void {
  out.token(Token.WhiteSpace, node.value);
}
