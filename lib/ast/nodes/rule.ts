import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { atBlock } from '../../tokenizer/stop-at.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { Block, Raw, SelectorList } from '../nodes.generated.js';

/** A style rule or a keyframe. */
export interface Rule extends CssNodeCommon {
  type: 'Rule';
  prelude: SelectorList | Raw;
  block: Block;
}

export const shape: NodeShape = {
  walkContext: 'rule',
  structure: { prelude: ['SelectorList', 'Raw'], block: ['Block'] },
};

const readRawPrelude = (parser: Parser): Raw => parser.nodes.Raw(parser, atBlock, true);

function readSelectors(parser: Parser): SelectorList {
  const selectors = parser.nodes.SelectorList(parser);
  if (!parser.at(Token.LeftCurlyBracket) && !parser.eof) parser.error();
  return selectors;
}

/** https://drafts.csswg.org/css-syntax/#consume-qualified-rule */
export function parse(parser: Parser): Rule {
  const start = parser.tokenStart;
  const prelude = parser.parseRulePrelude ? parser.withFallback(readSelectors, readRawPrelude) : readRawPrelude(parser);
  const block = parser.nodes.Block(parser, true);
  return { type: 'Rule', loc: parser.locate(start), prelude, block };
}

export function print(node: Rule, out: Printer): void {
  out.node(node.prelude);
  out.node(node.block);
}
