import { decodeString, decodeUrl } from '../../ast/escapes.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { asciiLowerCase, canonicalName } from '../../tokenizer/compare.js';
import { consumeNumber } from '../../tokenizer/consume.js';
import { depthError } from '../../tokenizer/limits.js';
import { Scanner } from '../../tokenizer/scanner.js';
import { closerOf, isTrivia, Token } from '../../tokenizer/token-type.js';
import { unescape } from '../../tokenizer/unescape.js';
import { ValueToken } from '../value-token.js';
import { markChannelKeywords } from './channel-keywords.js';
import { classOf } from './first.js';

const closerText = (type: Token): string =>
  type === Token.RightParenthesis ? ')' : type === Token.RightSquareBracket ? ']' : '}';

/** Collects the tokens of one value and pairs its brackets. */
export class TokenList {
  readonly tokens: ValueToken[] = [];
  /** The text that the tokens cover, if they were all read from one. */
  css: string | null = null;
  hasFunction = false;
  /** The white space and comments that the next token will follow. */
  trivia = '';
  spaceBefore = false;
  /** The innermost function or bracket that is still open. */
  opener: ValueToken | null = null;
  private depth = 0;

  constructor(private readonly maxDepth: number) {}

  add(type: Token, name: string, value: string, node: CssNode | null, written: string | null): ValueToken {
    const token = new ValueToken(type, name, value, node, written);
    token.index = this.tokens.length;
    token.parent = this.opener;
    token.bit = classOf(type, name);
    token.trivia = this.trivia;
    token.spaceBefore = this.spaceBefore;
    this.trivia = '';
    this.spaceBefore = false;
    this.tokens.push(token);
    return token;
  }

  addSpace(text: string): void {
    this.trivia += text;
    this.spaceBefore = true;
  }

  /** Adds a token of any type, given its text. */
  addWritten(type: Token, text: string, node: CssNode | null): void {
    switch (type) {
      case Token.Ident:
        return this.addName(type, text, node, text);
      case Token.AtKeyword:
      case Token.Hash:
        return this.addName(type, text.slice(1), node, text);
      case Token.Function:
        return this.openFunction(text.slice(0, -1), node);
      case Token.Number:
        return void this.add(type, '', text, node, text);
      case Token.Percentage:
        return void this.add(type, '%', text.slice(0, -1), node, text);
      case Token.Dimension: {
        const end = consumeNumber(text, 0);
        return void this.add(type, canonicalName(text.slice(end)), text.slice(0, end), node, text);
      }
      case Token.String:
        return void this.add(type, '', decodeString(text), node, text);
      case Token.Url:
        return void this.add(type, '', decodeUrl(text), node, text);
      default:
        return this.addPunctuation(type, text, node);
    }
  }

  addPunctuation(type: Token, text: string, node: CssNode | null): void {
    const token = this.add(type, text, text, node, text);
    if (closerOf(type) !== Token.EOF) this.open(token);
    else if (this.opener !== null && closerOf(this.opener.type) === type) this.close(this.opener, token);
  }

  addName(type: Token, name: string, node: CssNode | null, written: string): void {
    const canonical = canonicalName(name);
    this.add(type, canonical, canonical === name ? name : unescape(name), node, written);
  }

  openFunction(name: string, node: CssNode | null): void {
    const value = unescape(name);
    this.hasFunction = true;
    this.open(this.add(Token.Function, asciiLowerCase(value), value, node, `${name}(`));
  }

  /** Adds the tokens of `text`. `nodeAt` is asked for the node of each, in order, by its offset. */
  scan(text: string, nodeAt?: (offset: number) => CssNode): void {
    const scanner = new Scanner(text, 0);
    for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
      const written = text.slice(start, scanner.end);
      if (!isTrivia(type)) this.addWritten(type, written, nodeAt?.(start) ?? null);
      else if (type === Token.WhiteSpace) this.addSpace(written);
      else this.trivia += written;
    }
  }

  /** The end of the input closes what is open, as in a browser. An EOF token ends the list. */
  finish(): this {
    while (this.opener !== null) {
      const type = closerOf(this.opener.type);
      this.addPunctuation(type, closerText(type), this.opener.node);
    }
    this.add(Token.EOF, '', '', null, '');
    return this;
  }

  private open(token: ValueToken): void {
    if (++this.depth > this.maxDepth) throw depthError(this.maxDepth, token.node?.loc?.start);
    if (this.opener !== null) this.opener.hasBlock = true;
    this.opener = token;
  }

  private close(opener: ValueToken, closer: ValueToken): void {
    opener.size = closer.index - opener.index + 1;
    this.opener = closer.parent = opener.parent;
    this.depth--;
    if (opener.type === Token.Function) markChannelKeywords(this.tokens, opener);
  }
}
