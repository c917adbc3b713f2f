import { cmpStr } from './compare.js';
import { checkLength, DefaultLimit, depthError, type Limits } from './limits.js';
import { OffsetToLocation } from './offset-to-location.js';
import { firstTokenOffset, Scanner } from './scanner.js';
import { Stop, type StopAt } from './stop-at.js';
import { tokenNames } from './token-names.js';
import { TokenTable, UNPAIRED } from './token-table.js';
import { closerOf, isCloser, isTrivia, Token } from './token-type.js';
import type { TokenizeHandler } from './tokenize.js';

/** All the tokens of a text, with a cursor, lookahead and the pairing of brackets. */
export class TokenStream {
  source = '';
  /** 1 if the source starts with a byte order mark, else 0. */
  firstCharOffset = 0;
  tokenCount = 0;
  tokenIndex = -1;
  tokenType = 0;
  tokenStart = 0;
  tokenEnd = 0;
  /** @internal */
  table: TokenTable;
  /** @internal The same array as in `table`, one load closer. */
  types: Uint8Array;
  /** @internal */
  starts: Int32Array;

  constructor(source?: string, tokenize?: TokenizeHandler, limits?: Limits);
  /** @internal */
  constructor(source: string, tokenize: TokenizeHandler | undefined, limits: Limits, table: TokenTable);
  constructor(source?: string, tokenize?: TokenizeHandler, limits?: Limits, table = new TokenTable()) {
    this.table = table;
    this.types = table.types;
    this.starts = table.starts;
    this.setSource(source, tokenize, limits);
  }

  /** Whether the cursor is past the last token. */
  get eof(): boolean {
    return this.tokenIndex >= this.tokenCount;
  }

  /** Puts the cursor before the first token. */
  reset(): void {
    this.tokenIndex = -1;
    this.tokenType = Token.EOF;
    this.tokenStart = this.tokenEnd = this.firstCharOffset;
  }

  /** Reads another text, with our tokenizer unless one is given. */
  setSource(text?: string, tokenize?: TokenizeHandler, limits?: Limits): void {
    const source = String(text ?? '');
    const maxDepth = limits?.maxDepth ?? DefaultLimit.MaxDepth;
    const { table } = this;
    checkLength(source.length, limits?.maxLength);
    table.clear(source.length, maxDepth);
    if (tokenize === undefined) table.scan(new Scanner(source));
    else tokenize(source, (type, start) => table.add(type, start));
    if (table.tooDeepAt !== -1) throw depthError(maxDepth, new OffsetToLocation(source).getPosition(table.tooDeepAt));
    table.finish(source.length);

    this.source = source;
    this.firstCharOffset = firstTokenOffset(source);
    this.tokenCount = table.count;
    this.types = table.types;
    this.starts = table.starts;
    this.reset();
    this.next();
  }

  /** Moves to the next token. */
  next(): void {
    if (this.tokenIndex === this.tokenCount) return;
    const index = ++this.tokenIndex;
    this.tokenType = this.types[index];
    this.tokenStart = this.starts[index];
    this.tokenEnd = this.starts[index + 1];
  }

  /** Moves by a number of tokens, backward if it is negative. */
  skip(tokenCount: number): void {
    this.tokenIndex = Math.max(Math.min(this.tokenIndex + tokenCount, this.tokenCount), 0) - 1;
    this.next();
  }

  /** Moves past white space and comments. */
  skipSC(): void {
    while (isTrivia(this.tokenType)) this.next();
  }

  /** Moves from `startToken` to where `stopAt` says, or to the end of the enclosing block. Inner blocks are passed whole. */
  skipUntilBalanced(startToken: number, stopAt: StopAt): void {
    const { source, types, starts, tokenCount } = this;
    const { pairs } = this.table;
    let index = startToken;
    for (; index < tokenCount; index++) {
      const type = types[index];
      if (isCloser(type) && pairs[index] < startToken) break;
      const verdict: Stop = stopAt(source.charCodeAt(starts[index]));
      if (verdict !== Stop.No) {
        if (verdict === Stop.After) index++;
        break;
      }
      if (closerOf(type) !== Token.EOF) index = pairs[index];
    }
    this.skip(index - this.tokenIndex);
  }

  /** @internal The first token from `index` on that is not white space or a comment. */
  significantIndex(index: number): number {
    while (isTrivia(this.getTokenType(index))) index++;
    return index;
  }

  /** The type of the token `offset` places from the cursor. */
  lookupType(offset: number): number {
    return this.getTokenType(this.tokenIndex + offset);
  }

  /** As `lookupType`, not counting white space and comments. */
  lookupTypeNonSC(count: number): number {
    return this.getTokenType(nthSignificantIndex(this, count));
  }

  /** Where the token `offset` places from the cursor starts. */
  lookupOffset(offset: number): number {
    return this.getTokenStart(this.tokenIndex + offset);
  }

  /** How many places from the cursor the token of `lookupTypeNonSC(count)` is; 0 if there is no such token. */
  lookupOffsetNonSC(count: number): number {
    const index = nthSignificantIndex(this, count);
    return index < this.tokenCount ? index - this.tokenIndex : 0;
  }

  /** Whether the token `offset` places from the cursor is the lowercase `reference`, ignoring case. */
  lookupValue(offset: number, reference: string): boolean {
    const index = this.tokenIndex + offset;
    return (
      index < this.tokenCount && cmpStr(this.source, this.getTokenStart(index), this.getTokenEnd(index), reference)
    );
  }

  /** The type of a token, or EOF where there is none. */
  getTokenType(tokenIndex: number): number {
    return tokenIndex >= 0 && tokenIndex < this.tokenCount ? this.types[tokenIndex] : Token.EOF;
  }

  /** The offset of a token's first character. */
  getTokenStart(tokenIndex: number): number {
    return tokenIndex < 0 ? this.firstCharOffset : this.starts[Math.min(tokenIndex, this.tokenCount)];
  }

  /** The offset after a token's last character. */
  getTokenEnd(tokenIndex: number): number {
    return this.getTokenStart(tokenIndex + 1);
  }

  /** The text from `start` up to the current token. */
  substrToCursor(start: number): string {
    return this.source.substring(start, this.tokenStart);
  }

  /** Whether the type is a function, `(`, `[` or `{`. */
  isBlockOpenerTokenType(tokenType: number): boolean {
    return closerOf(tokenType) !== Token.EOF;
  }

  /** Whether the type is `)`, `]` or `}`. */
  isBlockCloserTokenType(tokenType: number): boolean {
    return isCloser(tokenType);
  }

  /** The index of the bracket that pairs with this one, or -1. */
  getBlockTokenPairIndex(tokenIndex: number): number {
    const type = this.getTokenType(tokenIndex);
    const pair = isCloser(type) || closerOf(type) !== Token.EOF ? this.table.pairs[tokenIndex] : UNPAIRED;
    return pair === UNPAIRED ? -1 : pair;
  }

  /** Whether the current token closes a block that was opened before `tokenIndex`. */
  isBalanceEdge(tokenIndex: number): boolean {
    return isCloser(this.tokenType) && this.table.pairs[this.tokenIndex] < tokenIndex;
  }

  /** Whether the token `offset` places from the cursor is the delimiter `code`. */
  isDelim(code: number, offset = 0): boolean {
    if (offset === 0) return this.tokenType === Token.Delim && this.source.charCodeAt(this.tokenStart) === code;
    return this.lookupType(offset) === Token.Delim && this.source.charCodeAt(this.lookupOffset(offset)) === code;
  }

  /** Calls `visit` for each token, without moving the cursor. */
  forEachToken(visit: (type: number, start: number, end: number, index: number) => void): void {
    for (let index = 0; index < this.tokenCount; index++) {
      visit(this.types[index], this.starts[index], this.starts[index + 1], index);
    }
  }

  /** The tokens, for debugging. `balance` is a bracket's pair, and for another token the closer of its block. */
  dump(): Array<{ idx: number; type: string; chunk: string; balance: number }> {
    const rows: ReturnType<TokenStream['dump']> = [];
    const closers = [this.tokenCount];
    this.forEachToken((type, start, end, idx) => {
      const pair = this.getBlockTokenPairIndex(idx);
      if (closerOf(type) !== Token.EOF) closers.push(pair === -1 ? this.tokenCount : pair);
      else if (pair !== -1) closers.pop();
      const balance = pair === -1 ? closers[closers.length - 1] : pair;
      rows.push({ idx, type: tokenNames[type], chunk: this.source.slice(start, end), balance });
    });
    return rows;
  }
}

function nthSignificantIndex(stream: TokenStream, count: number): number {
  let index = stream.significantIndex(stream.tokenIndex);
  for (; count > 0; count--) index = stream.significantIndex(index + 1);
  return index;
}
