import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** What stands between an at-rule's name and its block or semicolon. */
export interface AtrulePrelude extends CssNodeCommon {
  type: 'AtrulePrelude';
  children: List<CssNode>;
}

export const shape: NodeShape = { walkContext: 'atrulePrelude', structure: { children: [[]] } };

export function parse(parser: Parser, name: string | null): AtrulePrelude {
  const start = parser.tokenIndex;
  const read = name === null ? undefined : parser.dialect.atrules.get(canonicalName(name))?.prelude;
  parser.skipSC();
  const children = read ? read(parser) : parser.readSequence(parser.dialect.scopes.AtrulePrelude);
  parser.skipSC();
  if (
    !parser.eof &&
    !parser.at(Token.LeftCurlyBracket) &&
    !parser.at(Token.Semicolon) &&
    !parser.isBalanceEdge(start)
  ) {
    parser.error('Semicolon or block is expected');
  }
  return { type: 'AtrulePrelude', loc: parser.locateList(children), children };
}

export function print(node: AtrulePrelude, out: Printer): void {
  out.children(node);
}
