import { findWhiteSpaceEnd, getNewlineLength } from './consume.js';
import { needsLineEnd, Scanner } from './scanner.js';
import { Token } from './token-type.js';

/** Drops white space from the end of CSS, unless it is part of a token or ends a bad one. */
export function trimEnd(text: string): string {
  const scanner = new Scanner(text, 0);
  let end = 0;
  for (let type, isNeeded = false; (type = scanner.next()) !== Token.EOF;) {
    if (type !== Token.WhiteSpace) end = scanner.end;
    else if (isNeeded) end += getNewlineLength(text, end, text.charCodeAt(end));
    isNeeded = needsLineEnd(type, text.charCodeAt(scanner.end - 1));
  }
  return text.slice(0, end);
}

/** As `trimEnd`, at both ends. */
export function trim(text: string): string {
  return trimEnd(text.slice(findWhiteSpaceEnd(text, 0)));
}
