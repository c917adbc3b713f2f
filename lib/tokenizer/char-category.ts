// Exports of css-tree's tokenizer that ours has no use for itself.
import { Char, isDigit, isNameStart, isNonPrintable, isWhiteSpace } from './char-code.js';

/** What `charCodeCategory` gives for the end of the input. */
export const EofCategory = 0x80;
/** What `charCodeCategory` gives for white space. */
export const WhiteSpaceCategory = 0x82;
/** What `charCodeCategory` gives for a digit. */
export const DigitCategory = 0x83;
/** What `charCodeCategory` gives for a character that may start a name. */
export const NameStartCategory = 0x84;
/** What `charCodeCategory` gives for a non-printable character. */
export const NonPrintableCategory = 0x85;

/** The class of a character, or the character itself if it is punctuation. 0 stands for the end of the input. */
export function charCodeCategory(code: number): number {
  if (code === Char.Null) return EofCategory;
  if (isWhiteSpace(code)) return WhiteSpaceCategory;
  if (isDigit(code)) return DigitCategory;
  if (isNameStart(code)) return NameStartCategory;
  return isNonPrintable(code) ? NonPrintableCategory : code;
}

/** 1 if `code` is a byte order mark in either byte order, else 0. */
export function isBOM(code: number): number {
  return code === Char.ByteOrderMark || code === 0xfffe ? 1 : 0;
}
