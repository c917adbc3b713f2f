import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char, isHexDigit } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** `U+26`, `U+0-7F` or `U+4??`. https://www.w3.org/TR/css-syntax-3/#urange-syntax */
export interface UnicodeRange extends CssNodeCommon {
  type: 'UnicodeRange';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

const MAX_DIGITS = 6;
/** Stands for a count of digits once the range's end has been read, after which no `?` may come. */
const COMPLETE = -1;

/** Reads the hex digits from `start` to the end of the current token, and returns their count. */
function readDigits(parser: Parser, start: number, mayHaveEnd: boolean): number {
  let count = 0;
  for (let offset = start; offset < parser.tokenEnd; offset++) {
    const code = parser.source.charCodeAt(offset);
    const dashFits = mayHaveEnd && count > 0;
    if (code === Char.Minus && dashFits) {
      readDigits(parser, offset + 1, false);
      return COMPLETE;
    }
    if (!isHexDigit(code)) {
      const expected = [dashFits && 'hyphen minus', count < MAX_DIGITS && 'hex digit'].filter(Boolean).join(' or ');
      parser.error(expected && `H${expected.slice(1)} is expected`, offset);
    }
    if (++count > MAX_DIGITS) parser.error('Too many hex digits', offset);
  }
  parser.next();
  return count;
}

function readWildcards(parser: Parser, digits: number): void {
  for (; digits !== COMPLETE && parser.isDelim(Char.Question); parser.next()) {
    if (++digits > MAX_DIGITS) parser.error('Too many question marks');
  }
}

function readSigned(parser: Parser, sign: Char.Plus | Char.Minus): number {
  if (parser.code() !== sign) parser.error(`${sign === Char.Plus ? 'Plus sign' : 'Hyphen minus'} is expected`);
  return readDigits(parser, parser.tokenStart + 1, sign === Char.Plus);
}

export function parse(parser: Parser): UnicodeRange {
  const start = parser.tokenStart;
  parser.eatIdent('u');
  if (parser.isDelim(Char.Plus)) {
    parser.next();
    if (!parser.at(Token.Ident) && !parser.isDelim(Char.Question))
      parser.error('Hex digit or question mark is expected');
    readWildcards(parser, parser.at(Token.Ident) ? readDigits(parser, parser.tokenStart, true) : 0);
  } else {
    const isNumber = parser.at(Token.Number);
    if (!isNumber && !parser.at(Token.Dimension)) parser.error();
    const digits = readSigned(parser, Char.Plus);
    if (isNumber && (parser.at(Token.Number) || parser.at(Token.Dimension))) readSigned(parser, Char.Minus);
    else readWildcards(parser, digits);
  }
  return { type: 'UnicodeRange', loc: parser.locate(start), value: parser.substrToCursor(start) };
}

export function print(node: UnicodeRange, out: Printer): void {
  out.tokenize(node.value);
}
