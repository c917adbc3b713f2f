import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** Punctuation in a value, such as `,` or `/`. The value of `+` and `-` includes the spaces around them. */
export interface Operator extends CssNodeCommon {
  type: 'Operator';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

export function parse(parser: Parser): Operator {
  const start = parser.tokenStart;
  parser.next();
  return { type: 'Operator', loc: parser.locate(start), value: parser.substrToCursor(start) };
}

export function print(node: Operator, out: Printer): void {
  const { value } = node;
  // A space beside a sign would become part of it, and would turn invalid math into valid.
  if (value.startsWith('+') || value.startsWith('-')) out.keepTogether();
  if (value === ',') out.token(Token.Comma, value);
  else if (value === '{' || value === '}')
    out.token(value === '{' ? Token.LeftCurlyBracket : Token.RightCurlyBracket, value);
  else out.tokenize(value);
  if (value.endsWith('+') || value.endsWith('-')) out.keepTogether();
}

export function printComma(_previous: CssNode, _next: CssNode, out: Printer): void {
  out.token(Token.Comma, ',');
}
