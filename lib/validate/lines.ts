import { isNewline, isWhiteSpace } from '../tokenizer/char-code.js';
import { findWhiteSpaceEnd } from '../tokenizer/consume.js';

/** How many spaces and tabs stand before `offset` on its line, or -1 if anything else does. */
export function indentBefore(css: string, offset: number): number {
  let start = offset;
  for (; start > 0 && !isNewline(css.charCodeAt(start - 1)); start--) {
    if (!isWhiteSpace(css.charCodeAt(start - 1))) return -1;
  }
  return offset - start;
}

/** How many spaces and tabs start the line that `offset` is in. */
export function indentOfLine(css: string, offset: number): number {
  let start = offset;
  while (start > 0 && !isNewline(css.charCodeAt(start - 1))) start--;
  return findWhiteSpaceEnd(css, start) - start;
}
