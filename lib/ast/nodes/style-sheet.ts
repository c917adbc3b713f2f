import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode, Raw } from '../nodes.generated.js';

/** A whole stylesheet. */
export interface StyleSheet extends CssNodeCommon {
  type: 'StyleSheet';
  children: List<CssNode>;
}

export const shape: NodeShape = {
  walkContext: 'stylesheet',
  structure: { children: [['Comment', 'CDO', 'CDC', 'Atrule', 'Rule', 'Raw']] },
};

const readRest = (parser: Parser): Raw => parser.nodes.Raw(parser, null, false);

/** https://drafts.csswg.org/css-syntax/#consume-stylesheet-contents */
export function parse(parser: Parser): StyleSheet {
  const { nodes, tokenStart: start } = parser;
  const children = new List<CssNode>();
  for (let type; (type = parser.tokenType) !== Token.EOF;) {
    if (type === Token.WhiteSpace || (type === Token.Comment && parser.code(2) !== Char.Exclamation)) parser.next();
    else if (type === Token.Comment) children.push(nodes.Comment(parser));
    else if (type === Token.CDO) children.push(nodes.CDO(parser));
    else if (type === Token.CDC) children.push(nodes.CDC(parser));
    else
      children.push(parser.withFallback<CssNode, Raw>(type === Token.AtKeyword ? nodes.Atrule : nodes.Rule, readRest));
  }
  return { type: 'StyleSheet', loc: parser.locate(start), children };
}

export function print(node: StyleSheet, out: Printer): void {
  out.children(node);
}
