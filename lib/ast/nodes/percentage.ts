import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A percentage in a value or a keyframe's selector, without the `%`. */
export interface Percentage extends CssNodeCommon {
  type: 'Percentage';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

export function parse(parser: Parser): Percentage {
  const start = parser.tokenStart;
  const value = parser.consume(Token.Percentage, 0, 1);
  return { type: 'Percentage', loc: parser.locate(start), value };
}

export function print(node: Percentage, out: Printer): void {
  out.token(Token.Percentage, `${node.value}%`);
}
