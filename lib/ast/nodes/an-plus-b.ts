import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Char } from '../../tokenizer/char-code.js';
import { cmpChar } from '../../tokenizer/compare.js';
import { findDecimalNumberEnd } from '../../tokenizer/consume.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** The `2n+1` of `:nth-child(2n+1)`. https://drafts.csswg.org/css-syntax/#anb-microsyntax */
export interface AnPlusB extends CssNodeCommon {
  type: 'AnPlusB';
  a: string | null;
  b: string | null;
}

export const shape: NodeShape = { structure: { a: [String, null], b: [String, null] } };

const isSign = (code: number): boolean => code === Char.Plus || code === Char.Minus;
const withoutPlus = (text: string): string => (text.startsWith('+') ? text.slice(1) : text);

/** Reads the integer that runs from `start` to the end of the current token. */
function readInteger(parser: Parser, start: number, allowSign: boolean): string {
  const { source, tokenEnd } = parser;
  const signed = isSign(source.charCodeAt(start));
  if (signed && !allowSign) parser.error('Number sign is not allowed');
  const end = findDecimalNumberEnd(source, signed ? start + 1 : start);
  if (end < tokenEnd) parser.error('Integer is expected', end);
  if (start === parser.tokenStart) parser.eat(Token.Number);
  else parser.next();
  return withoutPlus(source.slice(start, tokenEnd));
}

function readAfterSign(parser: Parser, sign: string): string {
  parser.next();
  parser.skipSC();
  return sign + readInteger(parser, parser.tokenStart, false);
}

/** Reads the `+1` or `- 1` after a token that ended in `n`. */
function readSeparateB(parser: Parser): string | null {
  const ahead = parser.significantIndex(parser.tokenIndex) - parser.tokenIndex;
  const isNumber = parser.lookupType(ahead) === Token.Number;
  if (!isNumber && !parser.isDelim(Char.Plus, ahead) && !parser.isDelim(Char.Minus, ahead)) return null;
  parser.skip(ahead);
  if (!isNumber) return readAfterSign(parser, parser.code() === Char.Minus ? '-' : '');
  if (!isSign(parser.code())) parser.error('Number sign is expected');
  return readInteger(parser, parser.tokenStart, true);
}

/** Reads from the `n` at `offset`, which is inside the current token. */
function readB(parser: Parser, offset: number): string | null {
  const { source, tokenEnd } = parser;
  if (!cmpChar(source, offset, Char.LowerN)) parser.error('N is expected', offset);
  if (offset + 1 === tokenEnd) {
    parser.next();
    return readSeparateB(parser);
  }
  if (source.charCodeAt(offset + 1) !== Char.Minus) parser.error('HyphenMinus is expected', offset + 1);
  return offset + 2 === tokenEnd ? readAfterSign(parser, '-') : `-${readInteger(parser, offset + 2, false)}`;
}

export function parse(parser: Parser): AnPlusB {
  const start = parser.tokenStart;
  let a: string | null = null;
  let b: string | null;
  if (parser.at(Token.Number)) {
    b = readInteger(parser, start, true);
  } else if (parser.at(Token.Dimension)) {
    const digits = isSign(parser.code()) ? start + 1 : start;
    const end = findDecimalNumberEnd(parser.source, digits);
    if (end === digits) parser.error('Integer is expected', digits);
    a = withoutPlus(parser.source.slice(start, end));
    b = readB(parser, end);
  } else if (parser.at(Token.Ident) && parser.code() === Char.Minus) {
    a = '-1';
    b = readB(parser, start + 1);
  } else {
    if (parser.isDelim(Char.Plus) && parser.lookupType(1) === Token.Ident) parser.next();
    if (!parser.at(Token.Ident)) parser.error();
    a = '1';
    b = readB(parser, parser.tokenStart);
  }
  return { type: 'AnPlusB', loc: parser.locate(start), a, b };
}

export function print(node: AnPlusB, out: Printer): void {
  const { a, b } = node;
  if (!a) {
    out.tokenize(String(b));
    return;
  }
  const step = a === '1' || a === '+1' ? 'n' : a === '-1' ? '-n' : `${a}n`;
  out.tokenize(b ? `${step}${isSign(b.charCodeAt(0)) ? '' : '+'}${b}` : step);
}
