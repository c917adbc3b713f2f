import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { atBlockOrSemicolon } from '../../tokenizer/stop-at.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';
import type { AtrulePrelude, Block, Raw } from '../nodes.generated.js';

/** `@name prelude;` or `@name prelude { block }`. */
export interface Atrule extends CssNodeCommon {
  type: 'Atrule';
  name: string;
  prelude: AtrulePrelude | Raw | null;
  block: Block | null;
}

export const shape: NodeShape = {
  walkContext: 'atrule',
  structure: { name: String, prelude: ['AtrulePrelude', 'Raw', null], block: ['Block', null] },
};

const readRawPrelude = (parser: Parser): Raw => parser.nodes.Raw(parser, atBlockOrSemicolon, true);

function readPrelude(parser: Parser, name: string): AtrulePrelude | Raw {
  if (!parser.parseAtrulePrelude) return readRawPrelude(parser);
  return parser.withFallback(() => parser.nodes.AtrulePrelude(parser, name), readRawPrelude);
}

/** `nested` says that the enclosing block holds declarations. https://drafts.csswg.org/css-syntax/#consume-at-rule */
export function parse(parser: Parser, nested = false): Atrule {
  const { tokenStart: start, tokenIndex } = parser;
  const name = parser.consume(Token.AtKeyword, 1);
  let prelude: AtrulePrelude | Raw | null = null;
  let block: Block | null = null;
  parser.skipSC();
  if (
    !parser.eof &&
    !parser.at(Token.LeftCurlyBracket) &&
    !parser.at(Token.Semicolon) &&
    !parser.isBalanceEdge(tokenIndex)
  ) {
    prelude = readPrelude(parser, name);
    parser.skipSC();
  }
  if (parser.at(Token.Semicolon)) {
    parser.next();
  } else if (parser.at(Token.LeftCurlyBracket)) {
    const readBlock = parser.dialect.atrules.get(canonicalName(name))?.block;
    block = readBlock ? readBlock(parser, nested) : parser.nodes.Block(parser, true);
  }
  return { type: 'Atrule', loc: parser.locate(start), name, prelude, block };
}

export function print(node: Atrule, out: Printer): void {
  out.token(Token.AtKeyword, `@${node.name}`);
  if (node.prelude) out.node(node.prelude);
  if (node.block) out.node(node.block);
  else out.token(Token.Semicolon, ';');
}
