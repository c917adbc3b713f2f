import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `-->` between the rules of a stylesheet. */
export interface CDC extends CssNodeCommon {
  type: 'CDC';
}

export const shape: NodeShape = { structure: {} };

export function parse(parser: Parser): CDC {
  const start = parser.tokenStart;
  parser.eat(Token.CDC);
  return { type: 'CDC', loc: parser.locate(start) };
}

export function print(_node: CDC, out: Printer): void {
  out.token(Token.CDC, '-->');
}
