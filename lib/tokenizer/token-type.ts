/** Token types of https://drafts.csswg.org/css-syntax/#tokenization. The numbers are public: they are css-tree's. */
export const enum Token {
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
}

/** The token that closes the block which `type` opens, or `Token.EOF` if it opens none. */
export function closerOf(type: Token): Token {
  switch (type) {
    case Token.Function:
    case Token.LeftParenthesis:
      return Token.RightParenthesis;
    case Token.LeftSquareBracket:
      return Token.RightSquareBracket;
    case Token.LeftCurlyBracket:
      return Token.RightCurlyBracket;
    default:
      return Token.EOF;
  }
}

export function isCloser(type: Token): boolean {
  return type === Token.RightParenthesis || type === Token.RightSquareBracket || type === Token.RightCurlyBracket;
}

/** White space and comments. */
export function isTrivia(type: Token): boolean {
  return type === Token.WhiteSpace || type === Token.Comment;
}
