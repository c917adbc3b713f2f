import { List, listOf } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Token } from '../tokenizer/token-type.js';
import type { Dialect } from './dialect.js';
import type { Parser } from './parser.js';

/** A selector list as the only child of a pseudo or a prelude. */
export const selectorList = (parser: Parser): List<CssNode> => listOf(parser.nodes.SelectorList(parser));
const selector = (parser: Parser): List<CssNode> => listOf(parser.nodes.Selector(parser));
const nth = (parser: Parser): List<CssNode> => listOf(parser.nodes.Nth(parser));
const identifier = (parser: Parser): List<CssNode> => listOf(parser.nodes.Identifier(parser));

/** https://drafts.csswg.org/selectors/#the-lang-pseudo */
function languageRanges(parser: Parser): List<CssNode> {
  const { nodes } = parser;
  const children = new List<CssNode>();
  for (parser.skipSC(); !parser.eof && !parser.at(Token.RightParenthesis); parser.skipSC()) {
    if (parser.at(Token.Ident)) children.push(nodes.Identifier(parser));
    else if (parser.at(Token.String)) children.push(nodes.String(parser));
    else if (parser.at(Token.Comma)) children.push(nodes.Operator(parser));
    else parser.error('Identifier, string or comma is expected');
  }
  return children;
}

/** The readers of pseudos' arguments. Those of any other pseudo are kept as one `Raw` node. */
export const pseudoReaders: Dialect['pseudos'] = /* @__PURE__ */ new Map([
  ['dir', identifier],
  ['has', selectorList],
  ['lang', languageRanges],
  ['matches', selectorList],
  ['is', selectorList],
  ['-moz-any', selectorList],
  ['-webkit-any', selectorList],
  ['where', selectorList],
  ['not', selectorList],
  ['nth-child', nth],
  ['nth-last-child', nth],
  ['nth-last-of-type', nth],
  ['nth-of-type', nth],
  ['slotted', selector],
  ['host', selector],
  ['host-context', selector],
]);
