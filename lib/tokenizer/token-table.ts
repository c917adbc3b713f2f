import type { Scanner } from './scanner.js';
import { closerOf, Token } from './token-type.js';

/** The pair of a bracket that has none. It is above every index, so an unclosed block runs to the end. */
export const UNPAIRED = 0x3fff_fff0;

const MIN_CAPACITY = 64;
/** Real stylesheets have a token for every 3.2 to 7.6 characters. */
const CHARACTERS_PER_TOKEN = 3;

const enum TypeSet {
  Brackets = (1 << Token.Function) |
    (1 << Token.LeftParenthesis) |
    (1 << Token.RightParenthesis) |
    (1 << Token.LeftSquareBracket) |
    (1 << Token.RightSquareBracket) |
    (1 << Token.LeftCurlyBracket) |
    (1 << Token.RightCurlyBracket),
}

/** Tokens in parallel typed arrays, which the garbage collector never has to trace. Two EOF entries end them. */
export class TokenTable {
  types = new Uint8Array(MIN_CAPACITY);
  starts = new Int32Array(MIN_CAPACITY);
  /** For a bracket, the index of its pair or `UNPAIRED`. Other entries mean nothing. */
  pairs = new Int32Array(MIN_CAPACITY);
  count = 0;
  /** The offset of the first bracket that nests too deep, or -1. */
  tooDeepAt = -1;
  private maxDepth = 0;
  private depth = 0;
  /** The innermost open bracket. While it is open, its entry in `pairs` links to the one around it. */
  private opener = -1;

  clear(sourceLength: number, maxDepth: number): void {
    this.count = this.depth = 0;
    this.tooDeepAt = this.opener = -1;
    this.maxDepth = maxDepth;
    const expected = Math.ceil(sourceLength / CHARACTERS_PER_TOKEN);
    if (expected > this.types.length) this.grow(expected);
  }

  scan(scanner: Scanner): void {
    for (let start = scanner.end, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
      this.add(type, start);
    }
  }

  add(type: Token, start: number): void {
    const index = this.count++;
    if (index + 2 >= this.types.length) this.grow(index * 2);
    this.types[index] = type;
    this.starts[index] = start;
    if ((TypeSet.Brackets & (1 << type)) !== 0) this.pair(type, index);
  }

  finish(sourceLength: number): void {
    const { count, pairs } = this;
    this.types[count] = Token.EOF;
    this.starts[count] = this.starts[count + 1] = sourceLength;
    for (let open = this.opener; open !== -1;) {
      const outer = pairs[open];
      pairs[open] = UNPAIRED;
      open = outer;
    }
  }

  private pair(type: Token, index: number): void {
    const { pairs, opener } = this;
    if (closerOf(type) !== Token.EOF) {
      pairs[index] = opener;
      this.opener = index;
      if (++this.depth > this.maxDepth && this.tooDeepAt === -1) this.tooDeepAt = this.starts[index];
    } else if (opener !== -1 && closerOf(this.types[opener]) === type) {
      this.opener = pairs[opener];
      this.depth--;
      pairs[opener] = index;
      pairs[index] = opener;
    } else {
      pairs[index] = UNPAIRED;
    }
  }

  private grow(capacity: number): void {
    const { types, starts, pairs } = this;
    (this.types = new Uint8Array(capacity)).set(types);
    (this.starts = new Int32Array(capacity)).set(starts);
    (this.pairs = new Int32Array(capacity)).set(pairs);
  }
}
