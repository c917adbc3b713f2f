import type { Printer } from '../generator/printer.js';
import type { Parser } from '../parser/parser.js';
import { Char } from '../tokenizer/char-code.js';
import { afterSemicolon, atBlockEnd } from '../tokenizer/stop-at.js';
import { Token } from '../tokenizer/token-type.js';
import { isEscapedAt, unescape } from '../tokenizer/unescape.js';
import { List } from './list.js';
import { isCustomProperty } from './names.js';
import type { Block, CssNode, DeclarationList, Raw } from './nodes.generated.js';

const readRawToBlockEnd = (parser: Parser): Raw => parser.nodes.Raw(parser, atBlockEnd, true);
const readRawDeclaration = (parser: Parser): Raw => parser.nodes.Raw(parser, afterSemicolon, true);

/** The index of the `{` that comes before the `;` or `}` which would end a declaration at the cursor, or -1. */
function findBlock(parser: Parser): number {
  const { types, tokenCount, tokenIndex } = parser;
  const { pairs } = parser.table;
  for (let index = tokenIndex; index < tokenCount; index++) {
    switch (types[index]) {
      case Token.Semicolon:
        return -1;
      case Token.LeftCurlyBracket:
        return index;
      case Token.RightCurlyBracket:
        if (pairs[index] < tokenIndex) return -1;
        break;
      case Token.Function:
      case Token.LeftParenthesis:
      case Token.LeftSquareBracket:
        index = pairs[index];
    }
  }
  return -1;
}

/**
 * The spec tries a declaration and then a rule. Looking ahead gives the same answer in linear time: a `{}` block makes
 * a rule, unless it is in a custom property or is a declaration's whole value.
 * https://drafts.csswg.org/css-syntax/#consume-block-contents
 */
function startsRule(parser: Parser): boolean {
  const colon = parser.significantIndex(parser.tokenIndex + 1);
  const hasName = parser.at(Token.Ident) && parser.getTokenType(colon) === Token.Colon;
  if (hasName && isCustomProperty(parser.source, parser.tokenStart)) return false;
  const block = findBlock(parser);
  if (block === -1) return false;
  if (!hasName) return true;
  if (namesCustomProperty(parser)) return false;
  if (parser.significantIndex(colon + 1) !== block) return true;
  const after = parser.significantIndex(parser.table.pairs[block] + 1);
  const type = parser.getTokenType(after);
  return !(
    type === Token.Semicolon ||
    type === Token.RightCurlyBracket ||
    type === Token.EOF ||
    parser.isDelim(Char.Exclamation, after - parser.tokenIndex)
  );
}

function namesCustomProperty(parser: Parser): boolean {
  return isCustomProperty(unescape(parser.source.slice(parser.tokenStart, parser.tokenEnd)));
}

function readItem(parser: Parser, holdsDeclarations: boolean): CssNode {
  const { nodes, tokenIndex } = parser;
  const isAtrule = parser.at(Token.AtKeyword);
  const isDeclaration = holdsDeclarations && !isAtrule && !startsRule(parser);
  try {
    if (isDeclaration) return nodes.Declaration(parser);
    return isAtrule ? nodes.Atrule(parser, holdsDeclarations) : nodes.Rule(parser);
  } catch (error) {
    return parser.recover(error, tokenIndex, isDeclaration ? readRawDeclaration : readRawToBlockEnd);
  }
}

/**
 * Reads declarations and rules, or rules alone, up to the end of the enclosing block. A `;` that ends nothing is no
 * error. It becomes a `Raw` node only where css-tree, which predates nested rules, makes one.
 */
export function readBlockContents(
  parser: Parser,
  holdsDeclarations: boolean,
  keepsStraySemicolons: boolean,
): List<CssNode> {
  const children = new List<CssNode>();
  const start = parser.tokenIndex;
  let mayEnd = false;
  for (let type; (type = parser.tokenType) !== Token.EOF;) {
    if (type === Token.WhiteSpace || type === Token.Comment) {
      parser.next();
    } else if (type === Token.Semicolon && holdsDeclarations) {
      if (mayEnd || !keepsStraySemicolons) parser.next();
      else children.push(readRawDeclaration(parser));
      mayEnd = false;
    } else if (type === Token.RightCurlyBracket && parser.isBalanceEdge(start)) {
      break;
    } else {
      const item = readItem(parser, holdsDeclarations);
      children.push(item);
      mayEnd = item.type !== 'Atrule';
      keepsStraySemicolons &&= item.type !== 'Rule';
    }
  }
  return children;
}

/** Whether a block's item is a `;` that ends nothing, and so means nothing. */
export function isStraySemicolon(node: CssNode): boolean {
  return node.type === 'Raw' && node.value === ';';
}

/** Whether a `;` must come between this item of a block and the next. */
export function needsSemicolon(node: CssNode): boolean {
  if (node.type !== 'Raw') return node.type === 'Declaration';
  const text = node.value.trimEnd();
  return text !== '' && !text.endsWith('}') && (!text.endsWith(';') || isEscapedAt(text, text.length - 1));
}

export function printBlockContents(node: Block | DeclarationList, out: Printer): void {
  out.children(node, separate);
}

function separate(previous: CssNode, _next: CssNode, out: Printer): void {
  if (needsSemicolon(previous)) out.token(Token.Semicolon, ';');
}
