import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import { readValueFunction } from '../feature-terms.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { FunctionNode, NumberNode } from '../nodes.generated.js';

/** `16/9` in a media or container query. */
export interface Ratio extends CssNodeCommon {
  type: 'Ratio';
  left: NumberNode | FunctionNode;
  right: NumberNode | FunctionNode | null;
}

export const shape: NodeShape = { structure: { left: ['Number', 'Function'], right: ['Number', 'Function', null] } };

function readTerm(parser: Parser): NumberNode | FunctionNode {
  parser.skipSC();
  if (parser.at(Token.Number)) return parser.nodes.Number(parser);
  // The wording is css-tree's, which its dependents match on.
  return parser.at(Token.Function) ? readValueFunction(parser) : parser.error('Number of function is expected');
}

export function parse(parser: Parser): Ratio {
  const start = parser.tokenStart;
  const left = readTerm(parser);
  let right: NumberNode | FunctionNode | null = null;
  parser.skipSC();
  if (parser.isDelim(Char.Slash)) {
    parser.next();
    right = readTerm(parser);
  }
  return { type: 'Ratio', loc: parser.locate(start), left, right };
}

export function print(node: Ratio, out: Printer): void {
  out.node(node.left);
  out.token(Token.Delim, '/');
  if (node.right) out.node(node.right);
  else out.token(Token.Number, '1');
}
