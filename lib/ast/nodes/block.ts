import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import { printBlockContents, readBlockContents } from '../block-contents.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** The `{ … }` of a rule or an at-rule. */
export interface Block extends CssNodeCommon {
  type: 'Block';
  children: List<CssNode>;
}

export const shape: NodeShape = {
  walkContext: 'block',
  structure: { children: [['Atrule', 'Rule', 'Declaration', 'Raw', 'Comment']] },
};

export function parse(parser: Parser, holdsDeclarations: boolean): Block {
  const start = parser.tokenStart;
  parser.eat(Token.LeftCurlyBracket);
  const children = readBlockContents(parser, holdsDeclarations, true);
  parser.close(Token.RightCurlyBracket);
  return { type: 'Block', loc: parser.locate(start), children };
}

export function print(node: Block, out: Printer): void {
  out.token(Token.LeftCurlyBracket, '{');
  printBlockContents(node, out);
  out.token(Token.RightCurlyBracket, '}');
}
