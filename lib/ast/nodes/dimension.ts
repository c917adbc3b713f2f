import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { consumeNumber } from '../../tokenizer/consume.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A number with a unit, both as they were written. */
export interface Dimension extends CssNodeCommon {
  type: 'Dimension';
  value: string;
  unit: string;
}

export const shape: NodeShape = { structure: { value: String, unit: String } };

export function parse(parser: Parser): Dimension {
  const { source, tokenStart: start, tokenEnd: end } = parser;
  parser.eat(Token.Dimension);
  const unitStart = consumeNumber(source, start);
  return {
    type: 'Dimension',
    loc: parser.locate(start),
    value: source.substring(start, unitStart),
    unit: source.substring(unitStart, end),
  };
}

export function print(node: Dimension, out: Printer): void {
  out.token(Token.Dimension, node.value + node.unit);
}
