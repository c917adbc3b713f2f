import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import { readFeatureTerm, type FeatureTerm } from '../feature-terms.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `(width > 1px)` or `(1px < width <= 2px)`. https://drafts.csswg.org/mediaqueries-5/#mq-range-context */
export interface FeatureRange extends CssNodeCommon {
  type: 'FeatureRange';
  kind: string;
  left: FeatureTerm;
  leftComparison: string;
  middle: FeatureTerm;
  rightComparison: string | null;
  right: FeatureTerm | null;
}

export const shape: NodeShape = {
  structure: {
    kind: String,
    left: ['Identifier', 'Number', 'Dimension', 'Ratio', 'Function'],
    leftComparison: String,
    middle: ['Identifier', 'Number', 'Dimension', 'Ratio', 'Function'],
    rightComparison: [String, null],
    right: ['Identifier', 'Number', 'Dimension', 'Ratio', 'Function', null],
  },
};

function readComparison(parser: Parser, colonWouldDo: boolean): string {
  const start = parser.tokenStart;
  if (parser.isDelim(Char.LessThan) || parser.isDelim(Char.GreaterThan)) parser.next();
  if (parser.isDelim(Char.Equals)) parser.next();
  if (parser.tokenStart === start) parser.error(`Expected ${colonWouldDo ? '":", ' : ''}"<", ">", "=" or ")"`);
  return parser.substrToCursor(start);
}

export function parse(parser: Parser, kind = 'unknown'): FeatureRange {
  const start = parser.tokenStart;
  parser.skipSC();
  parser.eat(Token.LeftParenthesis);
  const left = readFeatureTerm(parser);
  const leftComparison = readComparison(parser, left.type === 'Identifier');
  const middle = readFeatureTerm(parser);
  const rightComparison = parser.at(Token.RightParenthesis) ? null : readComparison(parser, false);
  const right = rightComparison === null ? null : readFeatureTerm(parser);
  parser.eat(Token.RightParenthesis);
  return {
    type: 'FeatureRange',
    loc: parser.locate(start),
    kind,
    left,
    leftComparison,
    middle,
    rightComparison,
    right,
  };
}

export function print(node: FeatureRange, out: Printer): void {
  out.token(Token.LeftParenthesis, '(');
  out.node(node.left);
  out.tokenize(node.leftComparison);
  out.node(node.middle);
  if (node.rightComparison && node.right) {
    out.tokenize(node.rightComparison);
    out.node(node.right);
  }
  out.token(Token.RightParenthesis, ')');
}
