import type { Printer } from '../../generator/printer.js';
import type { ReadChildren, SequenceScope } from '../../parser/dialect.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** `[ … ]` in a value, such as grid line names. */
export interface Brackets extends CssNodeCommon {
  type: 'Brackets';
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { children: [[]] } };

export function parse(parser: Parser, read: ReadChildren, scope: SequenceScope): Brackets {
  const start = parser.tokenStart;
  parser.eat(Token.LeftSquareBracket);
  const children = read(parser, scope);
  parser.close(Token.RightSquareBracket);
  return { type: 'Brackets', loc: parser.locate(start), children };
}

export function print(node: Brackets, out: Printer): void {
  out.token(Token.LeftSquareBracket, '[');
  out.children(node);
  out.token(Token.RightSquareBracket, ']');
}
