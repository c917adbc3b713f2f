import { decodeString, decodeUrl, encodeString, encodeUrl } from '../ast/escapes.js';
import { trackBrackets } from '../generator/unclosed.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';

function closeToken(type: Token, text: string): string {
  if (type === Token.String) return encodeString(decodeString(text));
  if (type === Token.Url) return encodeUrl(decodeUrl(text));
  // A backslash at the end of the input stands for U+FFFD.
  return `${text.slice(0, -1)}\ufffd`;
}

/** Closes what the end of the input closed in a good value, so that it cannot swallow what is written after it. */
export function closeValue(value: string): string {
  const scanner = new Scanner(`${value};`, 0);
  let closers = '';
  let closed = value;
  for (let start = 0; start < value.length; start = scanner.end) {
    let type = scanner.next();
    if (scanner.end > value.length) {
      // The semicolon may have spoiled the token, as it does in `url(a ;`.
      type = new Scanner(value, start).next();
      closed = value.slice(0, start) + closeToken(type, value.slice(start));
    }
    closers = trackBrackets(closers, type);
  }
  return closed + closers;
}
