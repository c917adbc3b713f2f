// Each function takes the offset where a construct starts and returns the offset just after it.
import { asciiTable, Char, codeAt, isDigit, isHexDigit, isName, isValidEscape, isWhiteSpace } from './char-code.js';

const MAX_HEX_DIGITS = 6;
/** Most of a stylesheet is names. Comparisons mispredict on every dash and digit, and a table does not. */
const asciiNameChars = /* @__PURE__ */ asciiTable(isName);

/** The length of the line end or other white space character `code` at `offset`: 2 for CR LF, else 1. */
export function getNewlineLength(source: string, offset: number, code: number): number {
  return code === Char.CarriageReturn && codeAt(source, offset + 1) === Char.LineFeed ? 2 : 1;
}

/** Skips white space. */
export function findWhiteSpaceEnd(source: string, offset: number): number {
  while (offset < source.length && isWhiteSpace(source.charCodeAt(offset))) offset++;
  return offset;
}

/** Skips digits. */
export function findDecimalNumberEnd(source: string, offset: number): number {
  while (offset < source.length && isDigit(source.charCodeAt(offset))) offset++;
  return offset;
}

/** From the backslash. https://drafts.csswg.org/css-syntax/#consume-escaped-code-point */
export function consumeEscaped(source: string, offset: number): number {
  const start = offset + 1;
  let end = start;
  while (end < start + MAX_HEX_DIGITS && isHexDigit(codeAt(source, end))) end++;
  if (end === start) return Math.min(start + 1, source.length);
  const code = codeAt(source, end);
  return isWhiteSpace(code) ? end + getNewlineLength(source, end, code) : end;
}

/** https://drafts.csswg.org/css-syntax/#consume-name */
export function consumeName(source: string, offset: number): number {
  const { length } = source;
  while (offset < length) {
    const code = source.charCodeAt(offset);
    if (code >= Char.FirstNonAscii || asciiNameChars[code] === 1) offset++;
    else if (code === Char.Backslash && isValidEscape(code, codeAt(source, offset + 1))) {
      offset = consumeEscaped(source, offset);
    } else break;
  }
  return offset;
}

/** https://drafts.csswg.org/css-syntax/#consume-number */
export function consumeNumber(source: string, offset: number): number {
  let code = codeAt(source, offset);
  if (code === Char.Plus || code === Char.Minus) offset++;
  offset = findDecimalNumberEnd(source, offset);
  code = codeAt(source, offset);
  if (code === Char.Dot && isDigit(codeAt(source, offset + 1))) {
    offset = findDecimalNumberEnd(source, offset + 2);
    code = codeAt(source, offset);
  }
  if ((code | Char.LowercaseBit) !== Char.LowerE) return offset;
  code = codeAt(source, offset + 1);
  const exponent = code === Char.Plus || code === Char.Minus ? offset + 2 : offset + 1;
  return isDigit(codeAt(source, exponent)) ? findDecimalNumberEnd(source, exponent) : offset;
}

/** https://drafts.csswg.org/css-syntax/#consume-remnants-of-bad-url */
export function consumeBadUrlRemnants(source: string, offset: number): number {
  while (offset < source.length) {
    const code = source.charCodeAt(offset);
    if (code === Char.RightParenthesis) return offset + 1;
    offset = isValidEscape(code, codeAt(source, offset + 1)) ? consumeEscaped(source, offset) : offset + 1;
  }
  return offset;
}

/** Goes back over white space from `offset`, and returns where it starts. */
export function findWhiteSpaceStart(source: string, offset: number): number {
  while (offset >= 0 && isWhiteSpace(source.charCodeAt(offset))) offset--;
  return offset + 1;
}
