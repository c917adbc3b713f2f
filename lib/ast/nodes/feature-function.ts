import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Condition, Declaration, Identifier, Selector, Value } from '../nodes.generated.js';

/** A test such as `selector(a > b)`, `style(--a: 1)` or `scroll-state(stuck)`. */
export interface FeatureFunction extends CssNodeCommon {
  type: 'FeatureFunction';
  kind: string;
  feature: string;
  value: Declaration | Selector | Condition | Identifier | Value;
}

export const shape: NodeShape = {
  structure: { kind: String, feature: String, value: ['Declaration', 'Selector', 'Condition', 'Identifier', 'Value'] },
};

export function parse(parser: Parser, kind = 'unknown'): FeatureFunction {
  const start = parser.tokenStart;
  const feature = parser.consume(Token.Function, 0, 1);
  const read = parser.dialect.features.get(kind)?.get(canonicalName(feature));
  if (!read) parser.error(`Unknown feature ${feature}()`);
  parser.skipSC();
  const valueStart = parser.tokenIndex;
  const value = read(parser) as FeatureFunction['value'];
  parser.skipSC();
  if (!parser.eof && !parser.isBalanceEdge(valueStart)) parser.error();
  parser.close(Token.RightParenthesis);
  return { type: 'FeatureFunction', loc: parser.locate(start), kind, feature, value };
}

export function print(node: FeatureFunction, out: Printer): void {
  out.token(Token.Function, `${node.feature}(`);
  out.node(node.value);
  out.token(Token.RightParenthesis, ')');
}
