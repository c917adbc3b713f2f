// The token types under their public names. Our own code uses the `Token` enum, which compiles to literals.
import { Token } from './token-type.js';

export const EOF: number = Token.EOF;
export const Ident: number = Token.Ident;
export const Function: number = Token.Function;
export const AtKeyword: number = Token.AtKeyword;
export const Hash: number = Token.Hash;
export const String: number = Token.String;
export const BadString: number = Token.BadString;
export const Url: number = Token.Url;
export const BadUrl: number = Token.BadUrl;
export const Delim: number = Token.Delim;
export const Number: number = Token.Number;
export const Percentage: number = Token.Percentage;
export const Dimension: number = Token.Dimension;
export const WhiteSpace: number = Token.WhiteSpace;
export const CDO: number = Token.CDO;
export const CDC: number = Token.CDC;
export const Colon: number = Token.Colon;
export const Semicolon: number = Token.Semicolon;
export const Comma: number = Token.Comma;
export const LeftSquareBracket: number = Token.LeftSquareBracket;
export const RightSquareBracket: number = Token.RightSquareBracket;
export const LeftParenthesis: number = Token.LeftParenthesis;
export const RightParenthesis: number = Token.RightParenthesis;
export const LeftCurlyBracket: number = Token.LeftCurlyBracket;
export const RightCurlyBracket: number = Token.RightCurlyBracket;
export const Comment: number = Token.Comment;

/** The number of each token type, by name. */
export const tokenTypes = {
  EOF,
  Ident,
  Function,
  AtKeyword,
  Hash,
  String,
  BadString,
  Url,
  BadUrl,
  Delim,
  Number,
  Percentage,
  Dimension,
  WhiteSpace,
  CDO,
  CDC,
  Colon,
  Semicolon,
  Comma,
  LeftSquareBracket,
  RightSquareBracket,
  LeftParenthesis,
  RightParenthesis,
  LeftCurlyBracket,
  RightCurlyBracket,
  Comment,
} as const;
