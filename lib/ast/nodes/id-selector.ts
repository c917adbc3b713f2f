import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `#name`. The name keeps its escapes. */
export interface IdSelector extends CssNodeCommon {
  type: 'IdSelector';
  name: string;
}

export const shape: NodeShape = { structure: { name: String } };

export function parse(parser: Parser): IdSelector {
  const start = parser.tokenStart;
  const name = parser.consume(Token.Hash, 1);
  return { type: 'IdSelector', loc: parser.locate(start), name };
}

export function print(node: IdSelector, out: Printer): void {
  // A space before it would be a combinator.
  out.keepTogether();
  out.token(Token.Hash, `#${node.name}`);
}
