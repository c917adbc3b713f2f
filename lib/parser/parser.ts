import { List } from '../ast/list.js';
import { NO_LOCATION } from '../ast/node.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Char, codeAt } from '../tokenizer/char-code.js';
import { canonicalName, cmpStr } from '../tokenizer/compare.js';
import { findWhiteSpaceStart } from '../tokenizer/consume.js';
import { LimitError } from '../tokenizer/limits.js';
import { OffsetToLocation, type CssLocation } from '../tokenizer/offset-to-location.js';
import { tokenNames } from '../tokenizer/token-names.js';
import { TokenStream } from '../tokenizer/token-stream.js';
import type { TokenTable } from '../tokenizer/token-table.js';
import { Token } from '../tokenizer/token-type.js';
import type { Dialect, NodeParsers, SequenceScope } from './dialect.js';
import type { ParseOptions } from './options.js';
import { createSyntaxError, type SyntaxParseError } from './syntax-error.js';

/** The state of one call of `parse`: a token cursor, the options, and the steps that node parsers share. */
export class Parser extends TokenStream {
  readonly dialect: Dialect;
  readonly nodes: NodeParsers;
  readonly options: ParseOptions;
  readonly positions: boolean;
  readonly filename: string;
  parseAtrulePrelude: boolean;
  parseRulePrelude: boolean;
  parseValue: boolean;
  parseCustomProperty: boolean;
  /** The `this` of a fork's own functions, made when the first of them is called. */
  facade: object | null = null;
  private heldErrors: Array<[unknown, CssNode]> | null = null;
  private locatorIfMade: OffsetToLocation | null = null;
  /** False once an error must reach the caller: in strict mode, or after `onParseError` threw. */
  private recovers: boolean;

  constructor(source: string, options: ParseOptions, dialect: Dialect, table: TokenTable) {
    super(source, undefined, options, table);
    this.dialect = dialect;
    this.nodes = dialect.nodes;
    this.options = options;
    this.positions = Boolean(options.positions);
    this.filename = typeof options.filename === 'string' ? options.filename : '<unknown>';
    this.parseAtrulePrelude = Boolean(options.parseAtrulePrelude ?? true);
    this.parseRulePrelude = Boolean(options.parseRulePrelude ?? true);
    this.parseValue = Boolean(options.parseValue ?? true);
    this.parseCustomProperty = Boolean(options.parseCustomProperty);
    this.recovers = !options.strict;
  }

  get locator(): OffsetToLocation {
    const { offset, line, column } = this.options;
    return (this.locatorIfMade ??= new OffsetToLocation(this.source, offset, line, column));
  }

  /** The `loc` of a node that starts at `start` and ends at the cursor. */
  locate(start: number, end = this.tokenStart): CssLocation | undefined {
    return this.positions ? this.locator.getLocationRange(start, end, this.filename) : NO_LOCATION;
  }

  /** The `loc` of a node that spans its children. */
  locateList(list: List<CssNode>): CssLocation | undefined {
    if (!this.positions) return NO_LOCATION;
    const { startOffset } = this.locator;
    const first = list.first?.loc;
    const last = list.last?.loc;
    return this.locate(
      first ? first.start.offset - startOffset : this.tokenStart,
      last ? last.end.offset - startOffset : this.tokenStart,
    );
  }

  /** Whether the current token is of this type. Unlike a comparison, it is not narrowed by the compiler. */
  at(type: Token): boolean {
    return this.tokenType === type;
  }

  /** The current token's character at `index`. */
  code(index = 0): number {
    return codeAt(this.source, this.tokenStart + index);
  }

  /** Whether the current token is the lowercase `text`, ignoring case and escapes. */
  isText(text: string): boolean {
    const { source, tokenStart: start, tokenEnd: end } = this;
    return end - start > text.length
      ? canonicalName(source.slice(start, end)) === text
      : cmpStr(source, start, end, text);
  }

  eat(type: Token): void {
    if (this.tokenType !== type) this.failExpecting(type);
    this.next();
  }

  eatIdent(name: string): void {
    if (this.tokenType !== Token.Ident || !this.isText(name)) this.error(`Identifier "${name}" is expected`);
    this.next();
  }

  eatDelim(code: number): void {
    if (!this.isDelim(code)) this.error(`Delim "${String.fromCharCode(code)}" is expected`);
    this.next();
  }

  /** A comment may stand where white space may not, as in the `.` and name of a class. */
  skipComments(): void {
    while (this.tokenType === Token.Comment) this.next();
  }

  /** Eats a closing bracket. The end of the input closes every block. */
  close(type: Token): void {
    if (this.tokenType !== Token.EOF) this.eat(type);
  }

  /** Eats a token, and returns its text less some characters at either end. */
  consume(type: Token, dropFirst = 0, dropLast = 0): string {
    const { tokenStart, tokenEnd } = this;
    this.eat(type);
    return this.source.substring(tokenStart + dropFirst, tokenEnd - dropLast);
  }

  readSequence(scope: SequenceScope): List<CssNode> {
    const children = new List<CssNode>();
    let space = -1;
    for (let type; (type = this.tokenType) !== Token.EOF;) {
      if (type === Token.WhiteSpace || type === Token.Comment) {
        if (type === Token.WhiteSpace) space = this.tokenIndex;
        this.next();
        continue;
      }
      const child = scope.getNode(this, scope);
      if (child === undefined) break;
      if (space !== -1) scope.onWhiteSpace?.(this, child, children, space);
      space = -1;
      children.push(child);
    }
    if (space !== -1) scope.onWhiteSpace?.(this, null, children);
    return children;
  }

  /** Runs `read`. If it fails, runs `fallback` from the same token and reports the error. */
  withFallback<Node extends CssNode, Fallback extends CssNode>(
    read: (parser: Parser) => Node,
    fallback: (parser: Parser) => Fallback,
  ): Node | Fallback {
    const start = this.tokenIndex;
    try {
      return read(this);
    } catch (error) {
      return this.recover(error, start, fallback);
    }
  }

  recover<Fallback extends CssNode>(
    error: unknown,
    startToken: number,
    fallback: (parser: Parser) => Fallback,
  ): Fallback {
    if (!this.recovers || error instanceof LimitError || error instanceof RangeError) throw error;
    this.skip(startToken - this.tokenIndex);
    const node = fallback(this);
    this.report(error, node);
    return node;
  }

  /** As `withFallback`, for a fallback that may have errors of its own. They are reported after the first. */
  withAlternative(read: (parser: Parser) => CssNode, alternative: () => CssNode): CssNode {
    const later: Array<[unknown, CssNode]> = [];
    const node = this.withFallback(read, () => {
      const outer = this.heldErrors;
      this.heldErrors = later;
      try {
        return alternative();
      } finally {
        this.heldErrors = outer;
      }
    });
    for (const [error, fallback] of later) this.report(error, fallback);
    return node;
  }

  private report(error: unknown, fallback: CssNode): void {
    if (this.heldErrors !== null) {
      this.heldErrors.push([error, fallback]);
      return;
    }
    this.recovers = false;
    this.options.onParseError?.(error as SyntaxParseError, fallback);
    this.recovers = true;
  }

  /** Throws a syntax error at `offset`, or else at the cursor. */
  error(message?: string, offset?: number): never {
    const { source, locator } = this;
    if (offset === undefined || offset >= source.length) {
      offset = this.eof ? findWhiteSpaceStart(source, source.length - 1) : this.tokenStart;
    }
    const at = locator.getPosition(offset);
    throw createSyntaxError(
      message || 'Unexpected input',
      source,
      at.offset,
      at.line,
      at.column,
      locator.startLine,
      locator.startColumn,
    );
  }

  private failExpecting(type: Token): never {
    const { tokenType, tokenStart, tokenEnd } = this;
    if (type === Token.Ident) {
      const isFunction = tokenType === Token.Function || tokenType === Token.Url;
      if (isFunction) this.error('Identifier is expected but function found', tokenEnd - 1);
      this.error('Identifier is expected', tokenStart);
    }
    if (type === Token.Hash && this.isDelim(Char.Hash)) {
      this.next();
      this.error('Name is expected', tokenEnd);
    }
    if (type === Token.Percentage && tokenType === Token.Number) this.error('Percent sign is expected', tokenEnd);
    const name = tokenNames[type].replace('-token', '').replace('-', ' ');
    this.error(`${name.length === 1 ? `"${name}"` : name[0].toUpperCase() + name.slice(1)} is expected`, tokenStart);
  }
}
