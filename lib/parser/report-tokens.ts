import { commentText } from '../ast/nodes/comment.js';
import type { CssLocation } from '../tokenizer/offset-to-location.js';
import { tokenNames } from '../tokenizer/token-names.js';
import { Token } from '../tokenizer/token-type.js';
import type { ParseOptions, TokenIterateContext } from './options.js';
import type { Parser } from './parser.js';

export function reportComments(parser: Parser, onComment: NonNullable<ParseOptions['onComment']>): void {
  parser.forEachToken((type, start, end) => {
    if (type === Token.Comment)
      onComment(commentText(parser.source.slice(start, end)), parser.locate(start, end) as CssLocation);
  });
}

export function reportTokens(parser: Parser, onToken: NonNullable<ParseOptions['onToken']>): void {
  if (Array.isArray(onToken)) parser.forEachToken((type, start, end) => onToken.push({ type, start, end }));
  else parser.forEachToken(onToken.bind(createContext(parser)));
}

function createContext(parser: Parser): TokenIterateContext {
  const { filename, source, tokenCount, locator } = parser;
  let balance: Uint32Array | undefined;
  return {
    filename,
    source,
    tokenCount,
    getTokenType: (index) => parser.getTokenType(index),
    getTokenTypeName: (index) => tokenNames[parser.getTokenType(index)],
    getTokenStart: (index) => parser.getTokenStart(index),
    getTokenEnd: (index) => parser.getTokenEnd(index),
    getTokenValue: (index) => source.slice(parser.getTokenStart(index), parser.getTokenEnd(index)),
    substring: (start, end) => source.substring(start, end),
    get balance() {
      return (balance ??= Uint32Array.from(parser.dump(), (row) => row.balance));
    },
    isBlockOpenerTokenType: (type) => parser.isBlockOpenerTokenType(type),
    isBlockCloserTokenType: (type) => parser.isBlockCloserTokenType(type),
    getBlockTokenPairIndex: (index) => parser.getBlockTokenPairIndex(index),
    getLocation: (offset) => locator.getLocation(offset, filename),
    getRangeLocation: (start, end) => locator.getLocationRange(start, end, filename),
  };
}
