import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `#fff` in a value, without the `#`. */
export interface Hash extends CssNodeCommon {
  type: 'Hash';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

export function parse(parser: Parser): Hash {
  const start = parser.tokenStart;
  const value = parser.consume(Token.Hash, 1);
  return { type: 'Hash', loc: parser.locate(start), value };
}

export function print(node: Hash, out: Printer): void {
  out.token(Token.Hash, `#${node.value}`);
}
