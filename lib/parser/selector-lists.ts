// Selector lists as a browser reads them, for the dialects that are stricter than css-tree's.
import { listOf, type List } from '../ast/list.js';
import type { CssNode, Raw, SelectorList } from '../ast/nodes.generated.js';
import { Char } from '../tokenizer/char-code.js';
import { Stop, type StopAt } from '../tokenizer/stop-at.js';
import { Token } from '../tokenizer/token-type.js';
import type { Parser } from './parser.js';

const atComma: StopAt = (code) => (code === Char.Comma ? Stop.Before : Stop.No);

function readList(parser: Parser, readItem: (parser: Parser) => CssNode): SelectorList {
  const children = listOf(readItem(parser));
  while (parser.at(Token.Comma)) {
    parser.next();
    children.push(readItem(parser));
  }
  return { type: 'SelectorList', loc: parser.locateList(children), children };
}

function readWholeSelector(parser: Parser): CssNode {
  const selector = parser.nodes.Selector(parser);
  if (!parser.eof && !parser.at(Token.RightParenthesis) && !parser.at(Token.Comma)) parser.error();
  return selector;
}

const readRejected = (parser: Parser): Raw => parser.nodes.Raw(parser, atComma, true);
const readOrReject = (parser: Parser): CssNode => parser.withFallback(readWholeSelector, readRejected);

/** Refuses an empty list, and a comma at the end of one. */
export const readStrictList = (parser: Parser): SelectorList => readList(parser, readWholeSelector);

/** A bad member spoils only itself, and stays as `Raw`. https://drafts.csswg.org/selectors-4/#forgiving-selector */
export const readForgivingList = (parser: Parser): List<CssNode> => listOf(readList(parser, readOrReject));
