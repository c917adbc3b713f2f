import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { printBlockContents, readBlockContents } from '../block-contents.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** The contents of a block without its braces, such as a `style` attribute. */
export interface DeclarationList extends CssNodeCommon {
  type: 'DeclarationList';
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { children: [['Declaration', 'Atrule', 'Rule', 'Raw', 'Comment']] } };

export function parse(parser: Parser): DeclarationList {
  const children = readBlockContents(parser, true, false);
  return { type: 'DeclarationList', loc: parser.locateList(children), children };
}

export function print(node: DeclarationList, out: Printer): void {
  printBlockContents(node, out);
}
