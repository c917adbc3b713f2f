import { safeText, type Colors } from './terminal.js';

/** A place in a file. Lines and columns count from 1, and the end is exclusive. */
export interface SourceRange {
  line: number;
  column: number;
  endLine?: number | undefined;
  endColumn?: number | undefined;
}

const MAX_WIDTH = 100;
const KEPT_BEFORE = 40;
const ZERO_WIDTH = /\p{Mn}|\p{Me}|\p{Cf}/u;
const DOUBLE_WIDTH = /\p{Emoji_Presentation}|[\p{sc=Han}\u3000-\u30ff\uac00-\ud7a3\uff01-\uff60]/u;

/** A file's lines, as CSS counts them. Split once, and pass the result to each `codeFrame`. */
export function splitLines(css: string): string[] {
  return css.replace(/^\ufeff/, '').split(/\r\n?|[\n\f]/);
}

const display = (text: string): string => safeText(text.replaceAll('\t', '  '));

function widthOf(text: string): number {
  let width = 0;
  for (const character of text) {
    width += character < '\u0300' ? 1 : ZERO_WIDTH.test(character) ? 0 : DOUBLE_WIDTH.test(character) ? 2 : 1;
  }
  return width;
}

/** Moves a cut off the middle of a surrogate pair. */
const cutAt = (text: string, index: number): number =>
  (text.codePointAt(index - 1) ?? 0) > 0xffff ? index - 1 : index;

/** The range's first line with a marker under the range. A long line is clipped around it. */
export function codeFrame(lines: string[], range: SourceRange, colors: Colors, mark = colors.red): string {
  const text = lines[range.line - 1] ?? '';
  const start = Math.min(range.column - 1, text.length);
  const wanted = (range.endLine ?? range.line) > range.line ? text.length : (range.endColumn ?? range.column + 1) - 1;
  const from = text.length > MAX_WIDTH ? cutAt(text, Math.max(start - KEPT_BEFORE, 0)) : 0;
  const to = cutAt(text, Math.min(from + MAX_WIDTH, text.length));
  const head = from > 0 ? '…' : '';
  const excerpt = head + display(text.slice(from, to)) + (to < text.length ? '…' : '');

  const indent = ' '.repeat(widthOf(head + display(text.slice(from, start))));
  const marker = '^'.repeat(Math.max(widthOf(display(text.slice(start, Math.min(wanted, to)))), 1));
  const number = String(range.line).padStart(4);
  const gutter = (label: string): string => colors.dim(`${label} |`);
  return `${gutter(number)} ${excerpt}\n${gutter(' '.repeat(number.length))} ${indent}${mark(marker)}`;
}
