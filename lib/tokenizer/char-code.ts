/** UTF-16 code units that CSS gives a meaning. */
export const enum Char {
  /** What `codeAt` gives past the end of the text. */
  EOF = -1,
  Null = 0x00,
  Tab = 0x09,
  LineFeed = 0x0a,
  FormFeed = 0x0c,
  CarriageReturn = 0x0d,
  Space = 0x20,
  Exclamation = 0x21,
  DoubleQuote = 0x22,
  Hash = 0x23,
  Percent = 0x25,
  Ampersand = 0x26,
  Apostrophe = 0x27,
  LeftParenthesis = 0x28,
  RightParenthesis = 0x29,
  Asterisk = 0x2a,
  Plus = 0x2b,
  Comma = 0x2c,
  Minus = 0x2d,
  Dot = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Semicolon = 0x3b,
  LessThan = 0x3c,
  Equals = 0x3d,
  GreaterThan = 0x3e,
  Question = 0x3f,
  At = 0x40,
  UpperA = 0x41,
  UpperZ = 0x5a,
  LeftSquareBracket = 0x5b,
  Backslash = 0x5c,
  RightSquareBracket = 0x5d,
  Underscore = 0x5f,
  LowerA = 0x61,
  LowerE = 0x65,
  LowerF = 0x66,
  LowerN = 0x6e,
  LowerU = 0x75,
  LowerZ = 0x7a,
  LeftCurlyBracket = 0x7b,
  Pipe = 0x7c,
  RightCurlyBracket = 0x7d,
  Tilde = 0x7e,
  Delete = 0x7f,
  FirstNonAscii = 0x80,
  ByteOrderMark = 0xfeff,
  /** Setting this bit lowercases an ASCII letter. */
  LowercaseBit = 1 << 5,
}

/** What `describe` gives for each ASCII character. */
export function asciiTable(describe: (code: number) => number | boolean): Uint8Array {
  return new Uint8Array(Char.FirstNonAscii).map((_, code) => Number(describe(code)));
}

// The predicates follow https://drafts.csswg.org/css-syntax/#tokenizer-definitions.

/** `charCodeAt` that stays in bounds: one read past the end makes V8 use slower code for that call site. */
export function codeAt(source: string, offset: number): number {
  return offset < source.length ? source.charCodeAt(offset) : Char.EOF;
}

/** Whether `code` is 0 to 9. */
export function isDigit(code: number): boolean {
  return code >= Char.Zero && code <= Char.Nine;
}

/** Whether `code` is a hexadecimal digit in either case. */
export function isHexDigit(code: number): boolean {
  const lower = code | Char.LowercaseBit;
  return isDigit(code) || (lower >= Char.LowerA && lower <= Char.LowerF);
}

/** Whether `code` is A to Z. */
export function isUppercaseLetter(code: number): boolean {
  return code >= Char.UpperA && code <= Char.UpperZ;
}

/** Whether `code` is a to z. */
export function isLowercaseLetter(code: number): boolean {
  return code >= Char.LowerA && code <= Char.LowerZ;
}

/** Whether `code` is an ASCII letter. */
export function isLetter(code: number): boolean {
  return isLowercaseLetter(code | Char.LowercaseBit);
}

/** Whether `code` is U+0080 or above. */
export function isNonAscii(code: number): boolean {
  return code >= Char.FirstNonAscii;
}

/** Whether a name may start with `code`. Browsers allow all of non-ASCII, and U+0000 stands for U+FFFD. */
export function isNameStart(code: number): boolean {
  return isLetter(code) || code === Char.Underscore || isNonAscii(code) || code === Char.Null;
}

/** Whether a name may hold `code`. */
export function isName(code: number): boolean {
  return isLetter(code) || code === Char.Minus || isDigit(code) || isNameStart(code);
}

/** Whether `code` is a control character other than white space. */
export function isNonPrintable(code: number): boolean {
  return (code >= Char.Null && code < Char.Space && !isWhiteSpace(code)) || code === Char.Delete;
}

/** Whether `code` ends a line. */
export function isNewline(code: number): boolean {
  return code === Char.LineFeed || code === Char.CarriageReturn || code === Char.FormFeed;
}

/** Whether `code` is a space, a tab or a line end. */
export function isWhiteSpace(code: number): boolean {
  return code <= Char.Space && (code === Char.Space || isNewline(code) || code === Char.Tab);
}

/** https://drafts.csswg.org/css-syntax/#starts-with-a-valid-escape */
export function isValidEscape(first: number, second: number): boolean {
  return first === Char.Backslash && !isNewline(second);
}

/** https://drafts.csswg.org/css-syntax/#would-start-an-identifier */
export function isIdentifierStart(first: number, second: number, third: number): boolean {
  if (first === Char.Minus) return isNameStart(second) || second === Char.Minus || isValidEscape(second, third);
  return isNameStart(first) || isValidEscape(first, second);
}

/**
 * The position (1 to 3) of the first digit if the three start a number, else 0.
 * https://drafts.csswg.org/css-syntax/#starts-with-a-number
 */
export function isNumberStart(first: number, second: number, third: number): number {
  if (first === Char.Plus || first === Char.Minus) {
    return isDigit(second) ? 2 : second === Char.Dot && isDigit(third) ? 3 : 0;
  }
  return isDigit(first) ? 1 : first === Char.Dot && isDigit(second) ? 2 : 0;
}
