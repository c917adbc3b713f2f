import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A keyword or a name. It keeps its case and escapes. */
export interface Identifier extends CssNodeCommon {
  type: 'Identifier';
  name: string;
}

export const shape: NodeShape = { structure: { name: String } };

export function parse(parser: Parser): Identifier {
  const start = parser.tokenStart;
  const name = parser.consume(Token.Ident);
  return { type: 'Identifier', loc: parser.locate(start), name };
}

export function print(node: Identifier, out: Printer): void {
  out.token(Token.Ident, node.name);
}
