import {
  asciiTable,
  Char,
  codeAt,
  isDigit,
  isIdentifierStart,
  isName,
  isNameStart,
  isNewline,
  isNonPrintable,
  isNumberStart,
  isValidEscape,
  isWhiteSpace,
} from './char-code.js';
import { canonicalName } from './compare.js';
import {
  consumeBadUrlRemnants,
  consumeEscaped,
  consumeName,
  consumeNumber,
  findWhiteSpaceEnd,
  getNewlineLength,
} from './consume.js';
import { Token } from './token-type.js';

/** Where the first token starts: a byte order mark is no part of the CSS. */
export function firstTokenOffset(source: string): number {
  return codeAt(source, 0) === Char.ByteOrderMark ? 1 : 0;
}

/** The characters that are a token each, in the order of their types. */
const PUNCTUATION = ':;,[](){}';

function likelyType(code: number): Token {
  const index = PUNCTUATION.indexOf(String.fromCharCode(code));
  if (index !== -1) return Token.Colon + index;
  if (code === Char.DoubleQuote || code === Char.Apostrophe) return Token.String;
  if (isWhiteSpace(code)) return Token.WhiteSpace;
  return isNameStart(code) ? Token.Ident : isDigit(code) ? Token.Number : Token.Delim;
}

/** A `switch` on the character made twenty comparisons before it came to a name, the commonest token. */
const typeByFirstChar = /* @__PURE__ */ asciiTable(likelyType);

/**
 * The one tokenizer. Tokens are ranges into the source: each starts where the one before it ended.
 *
 * @example
 * const scanner = new Scanner(css);
 * for (let start = scanner.end, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) …
 */
export class Scanner {
  readonly source: string;
  /** The end of the token last returned, and so the start of the next. */
  end: number;

  constructor(source: string, start = firstTokenOffset(source)) {
    this.source = source;
    this.end = start;
  }

  /** https://drafts.csswg.org/css-syntax/#consume-token */
  next(): Token {
    const { source, end: start } = this;
    if (start >= source.length) return Token.EOF;
    const code = source.charCodeAt(start);
    const type: Token = code < Char.FirstNonAscii ? typeByFirstChar[code] : Token.Ident;
    if (type === Token.Ident) return consumeIdentLike(this, start);
    if (type === Token.WhiteSpace) {
      this.end = findWhiteSpaceEnd(source, start + 1);
      return type;
    }
    this.end = start + 1;
    if (type > Token.Dimension) return type;
    if (type === Token.Number) return consumeNumeric(this, start);
    if (type === Token.String) return consumeString(this, start + 1, code);
    if (code === Char.Dot) return isDigit(codeAt(source, start + 1)) ? consumeNumeric(this, start) : Token.Delim;
    if (code === Char.Minus || code === Char.Plus) return consumeSigned(this, start, code);
    return consumeRareToken(this, start, code);
  }
}

function startsIdentifier(source: string, offset: number): boolean {
  const code = codeAt(source, offset);
  if (code !== Char.Minus && code !== Char.Backslash) return isNameStart(code);
  return isIdentifierStart(code, codeAt(source, offset + 1), codeAt(source, offset + 2));
}

function consumeSigned(scanner: Scanner, start: number, sign: number): Token {
  const second = codeAt(scanner.source, start + 1);
  const third = codeAt(scanner.source, start + 2);
  if (isNumberStart(sign, second, third) !== 0) return consumeNumeric(scanner, start);
  if (sign === Char.Minus && second === Char.Minus && third === Char.GreaterThan) {
    scanner.end = start + 3;
    return Token.CDC;
  }
  return isIdentifierStart(sign, second, third) ? consumeIdentLike(scanner, start) : Token.Delim;
}

/** Any other character is a delimiter, unless it is `#`, `@`, `/`, `<` or `\` and the right text follows. */
function consumeRareToken(scanner: Scanner, start: number, first: number): Token {
  const { source } = scanner;
  const second = codeAt(source, start + 1);
  if (first === Char.Hash && (isName(second) || isValidEscape(second, codeAt(source, start + 2)))) {
    scanner.end = consumeName(source, start + 1);
    return Token.Hash;
  }
  if (first === Char.At && startsIdentifier(source, start + 1)) {
    scanner.end = consumeName(source, start + 1);
    return Token.AtKeyword;
  }
  if (first === Char.Slash && second === Char.Asterisk) {
    const close = source.indexOf('*/', start + 2);
    scanner.end = close === -1 ? source.length : close + 2;
    return Token.Comment;
  }
  if (first === Char.LessThan && source.startsWith('<!--', start)) {
    scanner.end = start + 4;
    return Token.CDO;
  }
  return isValidEscape(first, second) ? consumeIdentLike(scanner, start) : Token.Delim;
}

/** https://drafts.csswg.org/css-syntax/#consume-numeric-token */
function consumeNumeric(scanner: Scanner, start: number): Token {
  const { source } = scanner;
  const end = consumeNumber(source, start);
  if (startsIdentifier(source, end)) {
    scanner.end = consumeName(source, end);
    return Token.Dimension;
  }
  const isPercentage = codeAt(source, end) === Char.Percent;
  scanner.end = isPercentage ? end + 1 : end;
  return isPercentage ? Token.Percentage : Token.Number;
}

/** https://drafts.csswg.org/css-syntax/#consume-ident-like-token */
function consumeIdentLike(scanner: Scanner, start: number): Token {
  const { source } = scanner;
  const end = consumeName(source, start);
  if (codeAt(source, end) !== Char.LeftParenthesis) {
    scanner.end = end;
    return Token.Ident;
  }
  scanner.end = end + 1;
  const first = source.charCodeAt(start);
  const mayBeUrl = (first | Char.LowercaseBit) === Char.LowerU || first === Char.Backslash;
  if (!mayBeUrl || canonicalName(source.slice(start, end)) !== 'url') return Token.Function;
  const contents = findWhiteSpaceEnd(source, end + 1);
  const code = codeAt(source, contents);
  return code === Char.DoubleQuote || code === Char.Apostrophe ? Token.Function : consumeUrl(scanner, contents);
}

/** https://drafts.csswg.org/css-syntax/#consume-string-token */
function consumeString(scanner: Scanner, offset: number, quote: number): Token {
  const { source } = scanner;
  while (offset < source.length) {
    const code = source.charCodeAt(offset);
    if (isNewline(code)) {
      scanner.end = offset;
      return Token.BadString;
    }
    if (code === Char.Backslash) {
      const next = codeAt(source, offset + 1);
      offset = isNewline(next)
        ? offset + 1 + getNewlineLength(source, offset + 1, next)
        : consumeEscaped(source, offset);
    } else {
      offset++;
      if (code === quote) break;
    }
  }
  scanner.end = offset;
  return Token.String;
}

/** https://drafts.csswg.org/css-syntax/#consume-url-token */
function consumeUrl(scanner: Scanner, offset: number): Token {
  const { source } = scanner;
  while (offset < source.length) {
    const code = source.charCodeAt(offset);
    if (code === Char.Backslash && !isNewline(codeAt(source, offset + 1))) offset = consumeEscaped(source, offset);
    else if (isUrlCharacter(code)) offset++;
    else break;
  }
  offset = findWhiteSpaceEnd(source, offset);
  const isClosed = offset === source.length || source.charCodeAt(offset) === Char.RightParenthesis;
  scanner.end = consumeBadUrlRemnants(source, offset);
  return isClosed ? Token.Url : Token.BadUrl;
}

/** Whether an unquoted URL may hold `code` as it is. */
export function isUrlCharacter(code: number): boolean {
  switch (code) {
    case Char.DoubleQuote:
    case Char.Apostrophe:
    case Char.LeftParenthesis:
    case Char.RightParenthesis:
    case Char.Backslash:
      return false;
    default:
      return code === Char.Null || !(isWhiteSpace(code) || isNonPrintable(code));
  }
}

/** Whether a token, given its last character, is what it is only because a line end follows it. */
export function needsLineEnd(type: Token, lastCode: number): boolean {
  return type === Token.BadString || (type === Token.Delim && lastCode === Char.Backslash);
}
