import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { decodeString, encodeString } from '../escapes.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A string. The value has no quotes, and its escapes are resolved. */
export interface StringNode extends CssNodeCommon {
  type: 'String';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

export function parse(parser: Parser): StringNode {
  const start = parser.tokenStart;
  const value = decodeString(parser.consume(Token.String));
  return { type: 'String', loc: parser.locate(start), value };
}

export function print(node: StringNode, out: Printer): void {
  out.token(Token.String, encodeString(node.value));
}
