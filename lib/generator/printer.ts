import type { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Scanner } from '../tokenizer/scanner.js';
import { isCloser, Token } from '../tokenizer/token-type.js';
import { endsInHexEscape, joinsByText, kindAfter, kindBefore, Kinds, specSpacing } from './spacing.js';
import { TextBuffer } from './text-buffer.js';
import { missingEnd, trackBrackets } from './unclosed.js';

/** Prints what stands between two children. */
export type Separator = (previous: CssNode, next: CssNode, out: Printer) => void;

/** The `print` function of each node type. */
export type NodePrinters = ReadonlyMap<string, (node: CssNode, out: Printer) => void>;

/** What a node's `print` writes to. It joins tokens so that they read back as the same tokens. */
export class Printer extends TextBuffer {
  /** The kind and the text of the last token. */
  previous: number = Token.EOF;
  private previousText = '';
  private isKeptTogether = false;
  /** What would close all that the last `Raw` text left open, and the closers held back since. */
  private unclosed = '';

  constructor(
    private readonly printers: NodePrinters,
    private readonly spacing: Int32Array,
  ) {
    super();
  }

  node(node: CssNode): void {
    const print = this.printers.get(node.type);
    if (print === undefined) throw new Error(`Unknown node type: ${node.type}`);
    print(node, this);
  }

  children(node: { children: List<CssNode> | null }, separate?: Separator): void {
    const children = node.children as List<CssNode> | CssNode[];
    if (Array.isArray(children)) {
      for (let index = 0; index < children.length; index++) {
        if (index > 0) separate?.(children[index - 1], children[index], this);
        this.node(children[index]);
      }
      return;
    }
    for (let item = children.head; item !== null; item = item.next) {
      this.node(item.data);
      if (separate !== undefined && item.next !== null) separate(item.data, item.next.data, this);
    }
  }

  token(type: Token, text: string): void {
    this.write(type, text, this.needsSpace(this.previous, type, text));
  }

  /** Says that a space before the next token would change the meaning. */
  keepTogether(): void {
    this.isKeptTogether = true;
  }

  /** Prints text that may be several tokens, as it is. */
  tokenize(text: string): void {
    const scanner = new Scanner(text, 0);
    const first = scanner.next();
    if (first === Token.EOF) return;
    let last: Token = first;
    let lastStart = 0;
    let closers = trackBrackets('', first);
    while (scanner.end < text.length) {
      lastStart = scanner.end;
      last = scanner.next();
      closers = trackBrackets(closers, last);
    }
    const lastText = text.slice(lastStart);
    this.tokens(first, text);
    this.previous = kindBefore(last, lastText);
    this.previousText = lastText;
    this.unclosed += missingEnd(last, lastText) + closers;
  }

  /** Prints a run of tokens, given the type of the first. */
  tokens(first: Token, text: string): void {
    this.token(first, text);
  }

  needsSpace(previous: number, type: Token, text: string): boolean {
    const kind = kindAfter(type, text);
    const bit = 1 << kind;
    if (((this.isKeptTogether ? specSpacing : this.spacing)[previous] & bit) === 0) return false;
    if ((Kinds.DependsOnText & bit) === 0) return true;
    return joinsByText(this.previousText, kind, type !== Token.Delim, this.isKeptTogether);
  }

  write(type: Token, text: string, isSpaced: boolean): void {
    if (this.unclosed !== '') {
      // Closers would become part of the open text. They are left to the end of the input, unless more follows.
      if (isCloser(type) || type === Token.Semicolon) {
        this.unclosed += text;
        return;
      }
      this.emit(this.unclosed, Token.Delim, true);
      this.unclosed = '';
    } else if (isSpaced) {
      this.separate();
    }
    this.isKeptTogether = false;
    this.previous = kindBefore(type, text);
    this.previousText = text;
    this.emit(text, type, false);
  }

  /** `isAuto` marks text that no node asked for. */
  emit(text: string, _type: Token, _isAuto: boolean): void {
    this.append(text);
  }

  private separate(): void {
    if (this.isKeptTogether || endsInHexEscape(this.previousText)) this.emit('/**/', Token.Comment, true);
    else this.emit(' ', Token.WhiteSpace, true);
  }

  protected whiteSpace(text: string): void {
    if (this.unclosed !== '') this.unclosed += text;
    else this.emit(endsInHexEscape(this.previousText) ? ` ${text}` : text, Token.WhiteSpace, true);
  }
}
