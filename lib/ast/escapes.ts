import { Char, codeAt, isDigit, isHexDigit, isName, isWhiteSpace } from '../tokenizer/char-code.js';
import { findWhiteSpaceEnd, findWhiteSpaceStart } from '../tokenizer/consume.js';
import { isUrlCharacter } from '../tokenizer/scanner.js';
import { isEscapedAt, unescape } from '../tokenizer/unescape.js';

const isControl = (code: number): boolean => code < Char.Space || code === Char.Delete;

/** https://drafts.csswg.org/cssom/#serialize-an-identifier */
export function encodeIdent(name: string): string {
  if (name === '-') return '\\-';
  let result = '';
  for (let index = 0; index < name.length; index++) {
    const code = name.charCodeAt(index);
    const startsNumber = isDigit(code) && (index === 0 || (index === 1 && name[0] === '-'));
    if (code === Char.Null) result += '\ufffd';
    else if (isControl(code) || startsNumber) result += `\\${code.toString(16)} `;
    else result += isName(code) ? name[index] : `\\${name[index]}`;
  }
  return result;
}

/** Escapes the contents of a string that `quote` will enclose, or of an unquoted URL if `quote` is `Char.EOF`. */
function escapeContents(text: string, quote: number): string {
  let result = '';
  let copied = 0;
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!isControl(code) && (quote === Char.EOF ? isUrlCharacter(code) : code !== quote && code !== Char.Backslash))
      continue;
    result += text.slice(copied, index);
    copied = index + 1;
    if (code === Char.Null) {
      result += '\ufffd';
    } else if (isControl(code)) {
      const next = codeAt(text, copied);
      const wouldSwallowNext = isHexDigit(next) || (next === Char.Space && quote !== Char.EOF);
      result += `\\${code.toString(16)}${wouldSwallowNext ? ' ' : ''}`;
    } else {
      result += `\\${text[index]}`;
    }
  }
  return result + text.slice(copied);
}

export function encodeString(value: string, apostrophe?: boolean): string {
  return apostrophe ? `'${escapeContents(value, Char.Apostrophe)}'` : `"${escapeContents(value, Char.DoubleQuote)}"`;
}

export function encodeUrl(value: string): string {
  return `url(${escapeContents(value, Char.EOF)})`;
}

/** Where the contents end in a token that `closer` ends, unless the input ended first. */
function contentsEnd(text: string, start: number, closer: number): number {
  const last = text.length - 1;
  return last >= start && text.charCodeAt(last) === closer && !isEscapedAt(text, last) ? last : text.length;
}

function withoutNulls(text: string): string {
  return text.includes('\0') ? text.replaceAll('\0', '\ufffd') : text;
}

export function decodeString(text: string): string {
  const quote = codeAt(text, 0);
  const isQuoted = quote === Char.DoubleQuote || quote === Char.Apostrophe;
  return withoutNulls(unescape(isQuoted ? text.slice(1, contentsEnd(text, 1, quote)) : text, true));
}

export function decodeUrl(text: string): string {
  const start = findWhiteSpaceEnd(text, text.indexOf('(') + 1);
  let end = Math.max(findWhiteSpaceStart(text, contentsEnd(text, start, Char.RightParenthesis) - 1), start);
  if (isWhiteSpace(codeAt(text, end)) && isEscapedAt(text, end)) end++;
  return withoutNulls(unescape(text.slice(start, end)));
}

export function decodeIdent(text: string): string {
  return withoutNulls(unescape(text));
}

/** Converts between a name and its spelling in CSS: `ident.encode('1 a')` is `\31 \ a`. */
export const ident: { decode: (text: string) => string; encode: (name: string) => string } = {
  decode: decodeIdent,
  encode: encodeIdent,
};

/** Converts between a value and a quoted CSS string. `encode` uses double quotes unless `apostrophe`. */
export const string: { decode: (text: string) => string; encode: (value: string, apostrophe?: boolean) => string } = {
  decode: decodeString,
  encode: encodeString,
};

/** Converts between an address and an unquoted `url(…)`. */
export const url: { decode: (text: string) => string; encode: (value: string) => string } = {
  decode: decodeUrl,
  encode: encodeUrl,
};
