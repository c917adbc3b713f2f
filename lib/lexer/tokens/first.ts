import { isCloser, Token } from '../../tokenizer/token-type.js';
import { isAnchorFunction, isMathFunction } from '../math/functions.js';

/**
 * Classes of tokens, as bits. Each term of a grammar knows the classes that it can start with, so that one `&` rules
 * out most alternatives. Names are hashed to a few bits each: a hit is a reason to look, and a miss is final.
 */
export const enum First {
  /** Set on a term that may match no token, and never on a token. */
  Empty = 1,
  /** A closing bracket, or the end of the value. */
  End = 1 << 1,
  Comma = 1 << 2,
  Number = 1 << 3,
  Percentage = 1 << 4,
  Dimension = 1 << 5,
  String = 1 << 6,
  Hash = 1 << 7,
  Other = 1 << 8,
  /** A function or channel keyword that may stand for a numeric value. */
  Math = 1 << 9,
  Ident = 0xfff << 10,
  Function = 0xff << 22,
  /** As a token's class, it marks a substitution function that stands for any run of tokens. */
  Any = (1 << 30) - 2,
}

const IDENT_SHIFT = 10;
const IDENT_BITS = 12;
const FUNCTION_SHIFT = 22;
const FUNCTION_BITS = 8;

const hash = (name: string): number => (name.charCodeAt(0) | 0) + name.length * 7;

/** The class of a token with the lowercase `name`. */
export function classOf(type: Token, name: string): number {
  switch (type) {
    case Token.Ident:
      return 1 << (IDENT_SHIFT + (hash(name) % IDENT_BITS));
    case Token.Function: {
      const bit = 1 << (FUNCTION_SHIFT + (hash(name) % FUNCTION_BITS));
      return isMathFunction(name) || isAnchorFunction(name) ? bit | First.Math : bit;
    }
    case Token.Number:
      return First.Number;
    case Token.Percentage:
      return First.Percentage;
    case Token.Dimension:
      return First.Dimension;
    case Token.String:
      return First.String;
    case Token.Hash:
      return First.Hash;
    case Token.Comma:
      return First.Comma;
    default:
      return type === Token.EOF || isCloser(type) ? First.End : First.Other;
  }
}

/** The classes of all tokens of one type. */
export function classesOf(type: Token): number {
  return type === Token.Ident ? First.Ident : type === Token.Function ? First.Function : classOf(type, '');
}
