import type { Printer } from '../../generator/printer.js';
import type { ReadChildren, SequenceScope } from '../../parser/dialect.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** `name(…)` in a value or a prelude. */
export interface FunctionNode extends CssNodeCommon {
  type: 'Function';
  name: string;
  children: List<CssNode>;
}

export const shape: NodeShape = { walkContext: 'function', structure: { name: String, children: [[]] } };

export function parse(parser: Parser, read: ReadChildren, scope: SequenceScope): FunctionNode {
  const start = parser.tokenStart;
  const written = parser.consume(Token.Function, 0, 1);
  // Most functions in real stylesheets are `var()`, so they share one string.
  const name = written === 'var' ? 'var' : written;
  const children = (scope.argumentsOf(canonicalName(name)) ?? read)(parser, scope);
  parser.close(Token.RightParenthesis);
  return { type: 'Function', loc: parser.locate(start), name, children };
}

export function print(node: FunctionNode, out: Printer): void {
  out.token(Token.Function, `${node.name}(`);
  out.children(node);
  out.token(Token.RightParenthesis, ')');
}
