import { WriteStream } from 'node:tty';

/** Controls, line separators, and the invisible characters that reorder text or hide in it. */
const UNSAFE = /[\p{Cc}\p{Cs}\p{Zl}\p{Zp}\p{Bidi_Control}\u200b\ufeff]/gu;

const escapeUnit = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;

/**
 * Makes text from a file, or a file's name, safe to print: one line with no escape codes. `##[` is spelled out too,
 * since CI runners read it as a command anywhere in a line.
 */
export function safeText(text: string): string {
  return text.replace(UNSAFE, escapeUnit).replaceAll('##[', '##\\u005b');
}

/** A file's name, made safe to print at the start of a line, where CI runners read `::` as a command. */
export function safeName(name: string): string {
  return safeText(name).replace(/^\s*::/, './$&');
}

/** JSON that is safe to print, and reads back to the same value. */
export function safeJson(value: unknown, indent = 2): string {
  return JSON.stringify(value, null, indent)
    .replace(/[\u007f-\u009f\p{Zl}\p{Zp}\p{Bidi_Control}]/gu, escapeUnit)
    .replaceAll('##[', '##\\u005b');
}

export type Colors = Record<'red' | 'yellow' | 'green' | 'bold' | 'dim', (text: string) => string>;

let forcedColor: boolean | undefined;

/** Applies `--color` or `--no-color`. */
export function forceColor(enabled: boolean): void {
  forcedColor = enabled;
}

/** https://no-color.org and https://force-color.org */
function wantsColor(stream: NodeJS.WriteStream): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = process.env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return isTerminal(stream) && TERM !== 'dumb';
}

export function isTerminal(stream: NodeJS.WriteStream): boolean {
  return stream instanceof WriteStream;
}

/** Functions that colour text for this stream, or leave it as it is. */
export function colorsFor(stream: NodeJS.WriteStream): Colors {
  const enabled = forcedColor ?? wantsColor(stream);
  const style = (on: number, off: number) => (text: string) => (enabled ? `\x1b[${on}m${text}\x1b[${off}m` : text);
  return { red: style(31, 39), yellow: style(33, 39), green: style(32, 39), bold: style(1, 22), dim: style(2, 22) };
}

/** Prints one line to standard error about the run itself, not about the CSS. */
export function printFailure(message: string): void {
  process.stderr.write(`${colorsFor(process.stderr).red('css-grove:')} ${safeText(message)}\n`);
}

/** `1 file`, `2 files`. */
export function count(amount: number, noun: string): string {
  return `${amount} ${noun}${amount === 1 ? '' : 's'}`;
}
