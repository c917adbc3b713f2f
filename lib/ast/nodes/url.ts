import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import { decodeString, decodeUrl, encodeUrl } from '../escapes.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `url(…)`, quoted or not. The value is the address, with its escapes resolved. */
export interface Url extends CssNodeCommon {
  type: 'Url';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

function readQuoted(parser: Parser): string {
  const start = parser.tokenStart;
  if (!parser.at(Token.Function)) parser.error('Url or Function is expected');
  if (canonicalName(parser.consume(Token.Function)) !== 'url(') parser.error('Function name must be `url`', start);
  parser.skipSC();
  const value = decodeString(parser.consume(Token.String));
  parser.skipSC();
  parser.close(Token.RightParenthesis);
  return value;
}

export function parse(parser: Parser): Url {
  const start = parser.tokenStart;
  const value = parser.at(Token.Url) ? decodeUrl(parser.consume(Token.Url)) : readQuoted(parser);
  return { type: 'Url', loc: parser.locate(start), value };
}

export function print(node: Url, out: Printer): void {
  out.token(Token.Url, encodeUrl(node.value));
}
