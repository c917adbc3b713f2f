import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import { List } from '../list.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { CssNode } from '../nodes.generated.js';

/** Terms joined by `and`, `or` and `not`, in `@media`, `@supports` or `@container`. */
export interface Condition extends CssNodeCommon {
  type: 'Condition';
  kind: string;
  children: List<CssNode>;
}

export const shape: NodeShape = {
  structure: {
    kind: String,
    children: [
      [
        'Identifier',
        'Feature',
        'FeatureFunction',
        'FeatureRange',
        'SupportsDeclaration',
        'Condition',
        'GeneralEnclosed',
      ],
    ],
  },
};

/** Whether the tokens from `index` start a condition, and not a feature such as `not: 1` or `calc(1px) < width`. */
export function startsNestedCondition(parser: Parser, index: number): boolean {
  const first = parser.significantIndex(index);
  const type = parser.getTokenType(first);
  if (type === Token.LeftParenthesis) return true;
  const end = type === Token.Function ? parser.table.pairs[first] : first;
  const next = parser.getTokenType(parser.significantIndex(end + 1));
  if (type === Token.Function) return next !== Token.Delim;
  return (
    (next === Token.LeftParenthesis || next === Token.Function) &&
    canonicalName(parser.source.slice(parser.getTokenStart(first), parser.getTokenEnd(first))) === 'not'
  );
}

function readNested(parser: Parser, kind: string): CssNode {
  const readCondition = (): Condition => {
    parser.eat(Token.LeftParenthesis);
    const condition = parser.nodes.Condition(parser, kind);
    parser.eat(Token.RightParenthesis);
    return condition;
  };
  return parser.withFallback(readCondition, () => parser.nodes.GeneralEnclosed(parser, kind));
}

function readFeature(parser: Parser, kind: string): CssNode {
  const { nodes } = parser;
  const afterName = parser.lookupTypeNonSC(1) === Token.Ident ? parser.lookupTypeNonSC(2) : null;
  if (kind === 'supports' || (kind === 'style' && afterName === Token.Colon)) return nodes.SupportsDeclaration(parser);
  const isPlain = afterName === Token.Colon || afterName === Token.RightParenthesis || afterName === Token.EOF;
  return isPlain ? nodes.Feature(parser, kind) : nodes.FeatureRange(parser, kind);
}

function readParentheses(parser: Parser, kind: string): CssNode {
  if (startsNestedCondition(parser, parser.tokenIndex + 1)) return readNested(parser, kind);
  return parser.withAlternative(
    () => readFeature(parser, kind),
    () => readNested(parser, kind),
  );
}

function readFunction(parser: Parser, kind: string): CssNode {
  const name = canonicalName(parser.source.slice(parser.tokenStart, parser.tokenEnd - 1));
  const readEnclosed = (): CssNode => parser.nodes.GeneralEnclosed(parser, kind);
  if (parser.dialect.features.get(kind)?.get(name) === null) return readEnclosed();
  return parser.withAlternative(() => parser.nodes.FeatureFunction(parser, kind), readEnclosed);
}

export function parse(parser: Parser, kind = 'media'): Condition {
  const children = new List<CssNode>();
  for (parser.skipSC(); ; parser.skipSC()) {
    if (parser.at(Token.Ident)) children.push(parser.nodes.Identifier(parser));
    else if (parser.at(Token.LeftParenthesis)) children.push(readParentheses(parser, kind));
    else if (parser.at(Token.Function)) children.push(readFunction(parser, kind));
    else break;
  }
  if (children.isEmpty) parser.error('Condition is expected');
  return { type: 'Condition', loc: parser.locateList(children), kind, children };
}

export function print(node: Condition, out: Printer): void {
  node.children.forEach((child) => {
    if (child.type === 'Condition') out.token(Token.LeftParenthesis, '(');
    out.node(child);
    if (child.type === 'Condition') out.token(Token.RightParenthesis, ')');
  });
}
