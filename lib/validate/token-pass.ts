import { lexer } from '../lexer/default-lexer.js';
import type { Lexer } from '../lexer/index.js';
import { Scanner } from '../tokenizer/scanner.js';
import { TokenTable, UNPAIRED } from '../tokenizer/token-table.js';
import type { Range } from './range.js';
import { TokenCursor, type Opener } from './token-cursor.js';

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
export class TokenPass extends TokenCursor {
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
  private readonly blanks: Range[] = [];
  private unpaired: Set<number> | undefined;
  private readonly found = new Map<string, number>();

  get lexer(): Lexer {
    return this.options.syntax?.lexer ?? lexer;
  }

  /** Whether no mistake was found. */
  get isIntact(): boolean {
    return this.blanks.length + this.damaged.length + this.unclosedBlocks.size === 0;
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
}
