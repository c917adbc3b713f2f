import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { List } from '../list.js';
import { NO_LOCATION, type CssNodeCommon, type NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** A declaration's value. */
export interface Value extends CssNodeCommon {
  type: 'Value';
  children: List<CssNode>;
}

export const shape: NodeShape = { structure: { children: [[]] } };

export function parse(parser: Parser): Value {
  const start = parser.tokenStart;
  const children = parser.readSequence(parser.dialect.scopes.Value);
  return { type: 'Value', loc: parser.locate(start), children };
}

/** Older browsers reject `--a:;` but accept `--a: ;`, so a value of white space alone keeps it. */
export function keepLoneWhiteSpace(parser: Parser, value: Value, startToken: number): Value {
  for (let index = startToken; index < parser.tokenIndex && value.children.isEmpty; index++) {
    if (parser.getTokenType(index) === Token.WhiteSpace)
      value.children.push({ type: 'WhiteSpace', loc: NO_LOCATION, value: ' ' });
  }
  return value;
}

export function print(node: Value, out: Printer): void {
  out.children(node);
}
