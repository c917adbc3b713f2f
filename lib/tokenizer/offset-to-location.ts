import { Char, codeAt } from './char-code.js';
import { firstTokenOffset } from './scanner.js';

/** A place in the source. Lines and columns count from 1, and columns and offsets are in UTF-16 code units. */
export interface Position {
  offset: number;
  line: number;
  column: number;
}

/** A range in the file named `source`. The end is exclusive. */
export interface CssLocation {
  source: string;
  start: Position;
  end: Position;
}

function findLineStarts(source: string): number[] {
  const starts = [firstTokenOffset(source)];
  if (!source.includes('\r') && !source.includes('\f')) {
    for (let end = source.indexOf('\n'); end !== -1; end = source.indexOf('\n', end + 1)) starts.push(end + 1);
    return starts;
  }
  for (let offset = 0; offset < source.length; offset++) {
    const code = source.charCodeAt(offset);
    const endsLine =
      code === Char.CarriageReturn
        ? codeAt(source, offset + 1) !== Char.LineFeed
        : code === Char.LineFeed || code === Char.FormFeed;
    if (endsLine) starts.push(offset + 1);
  }
  return starts;
}

/** Turns offsets into lines and columns. The `start…` arguments place the source within a larger file. */
export class OffsetToLocation {
  source = '';
  startOffset = 0;
  startLine = 1;
  startColumn = 1;
  private lineStarts: number[] | null = null;
  private lastLine = 0;

  constructor(source?: string, startOffset?: number, startLine?: number, startColumn?: number) {
    this.setSource(source, startOffset, startLine, startColumn);
  }

  /** Starts again on another text. */
  setSource(source = '', startOffset = 0, startLine = 1, startColumn = 1): void {
    this.source = source;
    this.startOffset = startOffset;
    this.startLine = startLine;
    this.startColumn = startColumn;
    this.lineStarts = null;
    this.lastLine = 0;
  }

  /** The position of `offset`. */
  getPosition(offset: number): Position {
    const starts = (this.lineStarts ??= findLineStarts(this.source));
    let line = this.lastLine;
    // Most questions are about the line of the one before.
    if (offset < starts[line] || (line + 1 < starts.length && offset >= starts[line + 1])) {
      this.lastLine = line = searchLine(starts, offset, line);
    }
    const column = Math.max(offset - starts[line], 0) + (line === 0 ? this.startColumn : 1);
    return { offset: this.startOffset + offset, line: this.startLine + line, column };
  }

  /** The position of `offset`, with the file's name. */
  getLocation(offset: number, filename?: string): Position & { source: string } {
    return { source: filename as string, ...this.getPosition(offset) };
  }

  /** The range between two offsets, in the shape of a node's `loc`. */
  getLocationRange(start: number, end: number, filename?: string): CssLocation {
    return { source: filename as string, start: this.getPosition(start), end: this.getPosition(end) };
  }
}

const NEARBY_LINES = 8;

/** The last line that starts at or before `offset`, which is most often near the line `guess`. */
function searchLine(starts: number[], offset: number, guess: number): number {
  let low = Math.max(guess - NEARBY_LINES, 0);
  let high = Math.min(guess + NEARBY_LINES, starts.length - 1);
  if (starts[low] > offset) low = 0;
  if (starts[high] < offset) high = starts.length - 1;
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (starts[middle] <= offset) low = middle;
    else high = middle - 1;
  }
  return low;
}
