/** A parse error, with its place in the source. */
export interface SyntaxParseError extends SyntaxError {
  /** The text that was parsed. */
  source: string;
  offset: number;
  line: number;
  column: number;
  /** The message, then the lines around the error with a marker. Made when it is read. */
  formattedMessage: string;
  /** The error's line with a marker, and `extraLines` before and after it. */
  sourceFragment(extraLines?: number): string;
}

const MAX_LINE_LENGTH = 100;
const COLUMN_WHEN_CLIPPED = 60;
const TAB = '    ';

class ParseError extends SyntaxError implements SyntaxParseError {
  source: string;
  offset: number;
  line: number;
  column: number;
  readonly #firstLine: number;
  readonly #firstColumn: number;

  constructor(
    message: string,
    source: string,
    offset: number,
    line: number,
    column: number,
    firstLine: number,
    firstColumn: number,
  ) {
    super(message);
    this.source = source;
    this.offset = offset;
    this.line = line;
    this.column = column;
    this.#firstLine = firstLine;
    this.#firstColumn = firstColumn;
  }

  get formattedMessage(): string {
    return `Parse error: ${this.message}\n${this.sourceFragment(2)}`;
  }

  set formattedMessage(value: string) {
    Object.defineProperty(this, 'formattedMessage', { value, writable: true, enumerable: true, configurable: true });
  }

  sourceFragment(extraLines = 0): string {
    const lines = (' '.repeat(Math.max(this.#firstColumn - 1, 0)) + this.source).split(/\r\n?|[\n\f]/);
    const lineAt = (number: number): string => lines[number - this.#firstLine] ?? '';
    const first = Math.max(this.line - extraLines, 1);
    const last = Math.min(this.line + extraLines, this.#firstLine + lines.length - 1);
    const gutter = Math.max(String(last).length, 4) + 1;
    const before = lineAt(this.line).slice(0, this.column - 1);
    const column = this.column + (before.split('\t').length - 1) * (TAB.length - 1);
    const clipped = column > MAX_LINE_LENGTH ? column - COLUMN_WHEN_CLIPPED + 3 : 0;

    const rows: string[] = [];
    for (let number = first; number <= last; number++) {
      const text = lineAt(number).replaceAll('\t', TAB);
      const head = clipped > 0 && text.length > clipped ? '…' : '';
      const tail = text.length > clipped + MAX_LINE_LENGTH - 1 ? '…' : '';
      rows.push(
        `${String(number).padStart(gutter)} |${head}${text.slice(clipped, clipped + MAX_LINE_LENGTH - 2)}${tail}`,
      );
      if (number === this.line)
        rows.push(`${'-'.repeat((clipped > 0 ? COLUMN_WHEN_CLIPPED - 2 : column) + gutter + 1)}^`);
    }
    return rows.join('\n');
  }
}

/** Makes a parse error. It is called without `new`. `firstLine` and `firstColumn` say where `source` starts in its file. */
export function createSyntaxError(
  message: string,
  source: string,
  offset: number,
  line: number,
  column: number,
  firstLine = 1,
  firstColumn = 1,
): SyntaxParseError {
  return new ParseError(message, source, offset, line, column, firstLine, firstColumn);
}
