import { Char, isHexDigit, isNewline } from './char-code.js';
import { consumeEscaped, getNewlineLength } from './consume.js';

const REPLACEMENT = '\ufffd';

/** The character that an escape stands for, given the text after its backslash. */
export function decodeEscaped(escaped: string): string {
  if (escaped === '') return REPLACEMENT;
  if (!isHexDigit(escaped.charCodeAt(0))) return escaped[0];
  const code = parseInt(escaped, 16);
  const isSurrogate = code >= 0xd800 && code <= 0xdfff;
  return code === 0 || isSurrogate || code > 0x10ffff ? REPLACEMENT : String.fromCodePoint(code);
}

/**
 * Resolves the escapes in a name, or in the contents of a string or URL. A backslash at the very end of the input is
 * U+FFFD, except in a string, where it is nothing.
 */
export function unescape(text: string, inString = false): string {
  let backslash = text.indexOf('\\');
  if (backslash === -1) return text;
  let result = '';
  let offset = 0;
  for (; backslash !== -1; backslash = text.indexOf('\\', offset)) {
    result += text.slice(offset, backslash);
    if (inString && backslash === text.length - 1) return result;
    const next = text.charCodeAt(backslash + 1);
    if (isNewline(next)) {
      offset = backslash + 1 + getNewlineLength(text, backslash + 1, next);
    } else {
      offset = consumeEscaped(text, backslash);
      result += decodeEscaped(text.slice(backslash + 1, offset));
    }
  }
  return result + text.slice(offset);
}

/** Whether the character at `offset` follows an odd number of backslashes. */
export function isEscapedAt(text: string, offset: number): boolean {
  let start = offset;
  while (start > 0 && text.charCodeAt(start - 1) === Char.Backslash) start--;
  return (offset - start) % 2 === 1;
}
