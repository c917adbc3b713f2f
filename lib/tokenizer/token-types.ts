// The token types under their public names. Our own code uses the `Token` enum, which compiles to literals.
import { Token } from './token-type.js';

/** The end of the input. */
export const EOF: number = Token.EOF;
/** A name, such as `red`. */
export const Ident: number = Token.Ident;
/** A name and its `(`, such as `rgb(`. */
export const Function: number = Token.Function;
/** `@media` and the like. */
export const AtKeyword: number = Token.AtKeyword;
/** `#fff` or `#main`. */
export const Hash: number = Token.Hash;
/** Text in quotes. */
export const String: number = Token.String;
/** A string that a line end cuts short. */
export const BadString: number = Token.BadString;
/** A `url()` without quotes. */
export const Url: number = Token.Url;
/** A `url()` without quotes that holds a character which needs them. */
export const BadUrl: number = Token.BadUrl;
/** One character that starts no other token. */
export const Delim: number = Token.Delim;
/** A number without a unit. */
export const Number: number = Token.Number;
/** A number and `%`. */
export const Percentage: number = Token.Percentage;
/** A number and a unit. */
export const Dimension: number = Token.Dimension;
/** A run of spaces, tabs and line ends. */
export const WhiteSpace: number = Token.WhiteSpace;
/** `<!--` */
export const CDO: number = Token.CDO;
/** `-->` */
export const CDC: number = Token.CDC;
/** `:` */
export const Colon: number = Token.Colon;
/** `;` */
export const Semicolon: number = Token.Semicolon;
/** `,` */
export const Comma: number = Token.Comma;
/** `[` */
export const LeftSquareBracket: number = Token.LeftSquareBracket;
/** `]` */
export const RightSquareBracket: number = Token.RightSquareBracket;
/** `(` */
export const LeftParenthesis: number = Token.LeftParenthesis;
/** `)` */
export const RightParenthesis: number = Token.RightParenthesis;
/** `{` */
export const LeftCurlyBracket: number = Token.LeftCurlyBracket;
/** `}` */
export const RightCurlyBracket: number = Token.RightCurlyBracket;
/** A comment, with its delimiters. */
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
