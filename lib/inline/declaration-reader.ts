import { isCustomProperty } from '../ast/names.js';
import { createSyntaxError, type SyntaxParseError } from '../parser/syntax-error.js';
import { Char } from '../tokenizer/char-code.js';
import { canonicalName } from '../tokenizer/compare.js';
import { checkLength, DefaultLimit, depthError, type Limits } from '../tokenizer/limits.js';
import { OffsetToLocation, type Position } from '../tokenizer/offset-to-location.js';
import { Scanner } from '../tokenizer/scanner.js';
import { closerOf, isTrivia, Token } from '../tokenizer/token-type.js';
import { unescape } from '../tokenizer/unescape.js';

/** The options of the functions that read a `style` attribute. */
export interface InlineOptions extends Limits {
  /** Throw at the first bad declaration, where the default is to skip it as a browser does. */
  strict?: boolean | undefined;
  /** Gets the error of each declaration that is skipped. */
  onParseError?: ((error: SyntaxParseError) => void) | undefined;
}

/** A cursor over the declarations of a `style` attribute. It builds no tree, and allocates only names and values. */
export class DeclarationReader {
  /** Unescaped, and lowercased unless it is a custom property. */
  property = '';
  value = '';
  important = false;
  start = 0;
  end = 0;
  private readonly scanner: Scanner;
  private readonly options: InlineOptions | undefined;
  private locator: OffsetToLocation | null = null;
  /** The first thing that is wrong with the current declaration. */
  private fault = '';
  private faultAt = 0;

  constructor(style: string | null | undefined, options: InlineOptions | undefined) {
    this.scanner = new Scanner(style ?? '');
    this.options = options;
    checkLength(this.scanner.source.length, options?.maxLength);
  }

  locate(offset: number): Position {
    return (this.locator ??= new OffsetToLocation(this.scanner.source)).getPosition(offset);
  }

  /** Moves to the next good declaration. False at the end of the text. */
  next(): boolean {
    const { scanner } = this;
    for (let start = scanner.end, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
      if (isTrivia(type) || type === Token.Semicolon) continue;
      this.start = start;
      this.fault = '';
      if (type === Token.Ident) {
        this.readName();
      } else {
        this.fail('Property name is expected', start);
        scanner.end = start;
      }
      this.readValue(type === Token.AtKeyword);
      if (this.fault === '') return true;
      this.report();
    }
    return false;
  }

  private fail(message: string, offset: number): void {
    if (this.fault !== '') return;
    this.fault = message;
    this.faultAt = offset;
  }

  private report(): void {
    const { strict, onParseError } = this.options ?? {};
    if (!strict && !onParseError) return;
    const { offset, line, column } = this.locate(this.faultAt);
    const error = createSyntaxError(this.fault, this.scanner.source, offset, line, column);
    if (strict) throw error;
    onParseError!(error);
  }

  /** Skips white space and comments, and reads the token after them. Sets `end` to where that token starts. */
  private nextSignificant(): Token {
    let type: Token;
    do this.end = this.scanner.end;
    while (isTrivia((type = this.scanner.next())));
    return type;
  }

  private readName(): void {
    const written = this.scanner.source.slice(this.start, this.scanner.end);
    const name = canonicalName(written);
    this.property = name !== written && isCustomProperty(name) ? unescape(written) : name;
    if (this.nextSignificant() === Token.Colon) return;
    this.fail('Colon is expected', this.end);
    this.scanner.end = this.end;
  }

  /** Reads through the semicolon, or through the block of an at-rule. */
  private readValue(isAtRule: boolean): void {
    const { scanner } = this;
    const { source } = scanner;
    const afterColon = scanner.end;
    let closers: Token[] | null = null;
    let depth = 0;
    let from = -1;
    let to = afterColon;
    let importantEnd = 0;
    for (let start = afterColon, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
      if (isTrivia(type)) continue;
      if (depth === 0 && type === Token.Semicolon) break;
      if (importantEnd !== 0) this.fail('Semicolon is expected', start);
      let { end } = scanner;
      switch (type) {
        case Token.Delim:
          // A lone backslash keeps its line end, or it would escape whatever is written after the value.
          if (source.charCodeAt(start) === Char.Backslash) end++;
          if (depth > 0 || source.charCodeAt(start) !== Char.Exclamation) break;
          importantEnd = this.readImportant();
          continue;
        case Token.Function:
        case Token.LeftParenthesis:
        case Token.LeftSquareBracket:
        case Token.LeftCurlyBracket: {
          const maxDepth = this.options?.maxDepth ?? DefaultLimit.MaxDepth;
          if (depth >= maxDepth) throw depthError(maxDepth, this.locate(start));
          if (depth === 0 && type === Token.LeftCurlyBracket && !isCustomProperty(this.property)) {
            this.fail('Unexpected input', start);
          }
          (closers ??= [Token.EOF])[depth++] = closerOf(type);
          break;
        }
        case Token.RightParenthesis:
        case Token.RightSquareBracket:
        case Token.RightCurlyBracket:
          if (depth === 0 || closers![depth - 1] !== type) this.fail('Unexpected input', start);
          else if (--depth === 0 && isAtRule && type === Token.RightCurlyBracket) return;
          break;
        case Token.BadString:
        case Token.BadUrl:
          this.fail(type === Token.BadUrl ? 'Bad URL' : 'Unclosed string', start);
      }
      if (from === -1) from = start;
      to = end;
    }
    if (from === -1 && !isCustomProperty(this.property)) this.fail('Value is expected', afterColon);
    this.value = from === -1 ? '' : source.slice(from, to);
    this.important = importantEnd !== 0;
    this.end = importantEnd || to;
  }

  /** Reads from after a `!`, and gives the offset after `important`. */
  private readImportant(): number {
    const { scanner } = this;
    this.nextSignificant();
    if (canonicalName(scanner.source.slice(this.end, scanner.end)) !== 'important') {
      this.fail('"important" is expected', this.end);
      scanner.end = this.end;
    }
    return scanner.end;
  }
}
