import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `<!--` between the rules of a stylesheet. */
export interface CDO extends CssNodeCommon {
  type: 'CDO';
}

export const shape: NodeShape = { structure: {} };

export function parse(parser: Parser): CDO {
  const start = parser.tokenStart;
  parser.eat(Token.CDO);
  return { type: 'CDO', loc: parser.locate(start) };
}

export function print(_node: CDO, out: Printer): void {
  out.token(Token.CDO, '<!--');
}
