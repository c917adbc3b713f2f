export * from './char-category.js';
export {
  isDigit,
  isHexDigit,
  isIdentifierStart,
  isLetter,
  isLowercaseLetter,
  isName,
  isNameStart,
  isNewline,
  isNonAscii,
  isNonPrintable,
  isNumberStart,
  isUppercaseLetter,
  isValidEscape,
  isWhiteSpace,
} from './char-code.js';
export { cmpChar, cmpStr } from './compare.js';
export * from './consume.js';
export { OffsetToLocation, type CssLocation, type Position } from './offset-to-location.js';
export { tokenNames } from './token-names.js';
export { TokenStream } from './token-stream.js';
export * from './token-types.js';
export { tokenize, type OnToken, type TokenizeHandler } from './tokenize.js';
export { decodeEscaped } from './unescape.js';
