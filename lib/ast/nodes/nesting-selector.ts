import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `&`. */
export interface NestingSelector extends CssNodeCommon {
  type: 'NestingSelector';
}

export const shape: NodeShape = { structure: {} };

export function parse(parser: Parser): NestingSelector {
  const start = parser.tokenStart;
  parser.eatDelim(Char.Ampersand);
  return { type: 'NestingSelector', loc: parser.locate(start) };
}

export function print(_node: NestingSelector, out: Printer): void {
  out.token(Token.Delim, '&');
}
