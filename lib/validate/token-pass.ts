import { isCustomProperty } from '../ast/names.js';
import { lexer } from '../lexer/default-lexer.js';
import type { Lexer } from '../lexer/index.js';
import { canonicalName } from '../tokenizer/compare.js';
import { DefaultLimit, depthError } from '../tokenizer/limits.js';
import { Scanner } from '../tokenizer/scanner.js';
import { TokenTable, UNPAIRED } from '../tokenizer/token-table.js';
import { closerOf, isTrivia, Token } from '../tokenizer/token-type.js';
import { shapeOf } from './place.js';
import type { Range } from './range.js';
import type { ValidateOptions } from './types.js';

/** A bracket that has not been closed yet. */
export interface Opener extends Range {
  type: Token;
  /** Whether it holds rules and no declarations. */
  holdsRules: boolean;
  /** Whether it is part of a value or a prelude, and not the block of a rule. */
  inStatement: boolean;
}

function findUnpaired(css: string): Set<number> {
  const table = new TokenTable();
  table.clear(css.length, Infinity);
  table.scan(new Scanner(css));
  table.finish(css.length);
  return new Set(table.starts.subarray(0, table.count).filter((_, index) => table.pairs[index] === UNPAIRED));
}

/**
 * A walk over the tokens, before parsing. One missing quote or stray brace changes how all that follows it is read, so
 * the rules for such mistakes also blank them out, and the rest of the sheet is checked as its author meant it.
 */
export class TokenPass {
  readonly css: string;
  type = Token.EOF;
  start = 0;
  readonly open: Opener[] = [];
  /** The offset and type of the first token of the current declaration or rule. The offset is -1 between two. */
  statementStart = -1;
  statementType = Token.EOF;
  readonly comments: Range[] = [];
  /** Mistakes that have been reported. A declaration or prelude that touches one gets no other diagnostic. */
  readonly damaged: Range[] = [];
  /** The offsets of the `{` that nothing closes. */
  readonly unclosedBlocks = new Set<number>();
  /** Blocks whose `{` is missing, so that their `}` is not stray. */
  missingOpeners = 0;
  /** Nested blocks that were closed by a `}` which is indented less than they are. */
  readonly outdented: Opener[] = [];
  /** How many characters of runaway tokens have been read twice. */
  rescanned = 0;
  hasHtmlTags = false;
  /** Whether a rule has dropped the current token. */
  skipped = false;
  private readonly scanner: Scanner;
  private readonly options: ValidateOptions;
  private readonly blanks: Range[] = [];
  private unpaired: Set<number> | undefined;
  private readonly found = new Map<string, number>();

  constructor(css: string, options: ValidateOptions) {
    this.css = css;
    this.options = options;
    this.scanner = new Scanner(css);
  }

  get lexer(): Lexer {
    return this.options.syntax?.lexer ?? lexer;
  }

  get end(): number {
    return this.scanner.end;
  }

  /** Whether only rules may stand here. */
  get inRuleList(): boolean {
    const { open } = this;
    return open.length > 0 ? open[open.length - 1].holdsRules : this.options.context !== 'declarationList';
  }

  get inBrackets(): boolean {
    return this.open.length > 0 && this.open[this.open.length - 1].inStatement;
  }

  get inCustomProperty(): boolean {
    return this.statementStart !== -1 && !this.inRuleList && isCustomProperty(this.css, this.statementStart);
  }

  /** Calls `visit` at each token whose type has a bit in `types`, and at the end. */
  run(types: number, visit: () => void): void {
    do {
      this.start = this.scanner.end;
      this.type = this.scanner.next();
      this.skipped = false;
      if ((types & (1 << this.type)) !== 0) visit();
      if (!this.skipped) this.track();
    } while (this.type !== Token.EOF);
  }

  /** Replaces a range by spaces in the text that will be parsed. */
  blank(start: number, end: number): void {
    this.blanks.push({ start, end });
  }

  /** Blanks a range, drops the current token, and goes on after the range. */
  skip(start: number, end: number): void {
    this.blank(start, end);
    this.scanner.end = end;
    this.skipped = true;
  }

  /** Marks a mistake. Returns false if it only follows from the one before, in the same line or declaration. */
  damage(start: number, end: number): boolean {
    const last = this.damaged.at(-1);
    this.damaged.push({ start, end });
    return (
      last === undefined || last.end <= (this.statementStart === -1 ? start : Math.min(start, this.statementStart))
    );
  }

  /** The offset of the next `text` from the current token, or the end. Asking at every token takes linear time. */
  next(text: string): number {
    let offset = this.found.get(text) ?? -1;
    if (offset < this.start) {
      offset = this.css.indexOf(text, this.start);
      this.found.set(text, (offset = offset === -1 ? this.css.length : offset));
    }
    return offset;
  }

  get lineEnd(): number {
    return Math.min(this.next('\n'), this.next('\r'), this.next('\f'));
  }

  /** Whether the parser would find no closer for a bracket. */
  neverCloses({ start }: Opener): boolean {
    return (this.unpaired ??= findUnpaired(this.css)).has(start);
  }

  repairedText(): string {
    let text = '';
    for (const { start, end } of this.blanks.sort((a, b) => a.start - b.start)) {
      text += this.css.slice(text.length, Math.max(start, text.length));
      text += ' '.repeat(Math.max(end - text.length, 0));
    }
    return text + this.css.slice(text.length);
  }

  private track(): void {
    const { type, open } = this;
    if (isTrivia(type)) {
      if (type === Token.Comment) this.comments.push({ start: this.start, end: this.end });
      return;
    }
    if (this.statementStart === -1) {
      if (type === Token.CDO || type === Token.CDC) return;
      this.statementStart = this.start;
      this.statementType = type;
    }
    if (type === Token.Semicolon) {
      if (!this.inBrackets) this.statementStart = -1;
    } else if (closerOf(type) !== Token.EOF) {
      this.openBracket();
    } else if (open.length > 0 && type === closerOf(open[open.length - 1].type) && type !== Token.EOF) {
      if (!open.pop()!.inStatement) this.statementStart = -1;
    }
  }

  private openBracket(): void {
    const { type, start, end, open } = this;
    const { maxDepth = DefaultLimit.MaxDepth } = this.options;
    if (open.length >= maxDepth) throw depthError(maxDepth, { offset: start });
    const inStatement = type !== Token.LeftCurlyBracket || this.inBrackets || this.inCustomProperty;
    open.push({
      type,
      start,
      end,
      inStatement,

      holdsRules: !inStatement && this.opensRuleList(),
    });
    if (!inStatement) this.statementStart = -1;
  }

  private opensRuleList(): boolean {
    if (this.statementType !== Token.AtKeyword) return false;
    const keyword = new Scanner(this.css, this.statementStart);
    keyword.next();
    const block = shapeOf(canonicalName(this.css.slice(this.statementStart + 1, keyword.end)))?.block;
    return block === 'keyframes' || (block === 'group' && this.inRuleList);
  }
}
