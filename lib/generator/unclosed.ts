// Text at the end of an input may leave strings, comments and brackets open.
import { Token } from '../tokenizer/token-type.js';
import { isEscapedAt } from '../tokenizer/unescape.js';

/** Takes the closers of the open brackets, innermost first, and returns them as they are after a token. */
export function trackBrackets(closers: string, type: Token): string {
  switch (type) {
    case Token.Function:
    case Token.LeftParenthesis:
      return `)${closers}`;
    case Token.LeftSquareBracket:
      return `]${closers}`;
    case Token.LeftCurlyBracket:
      return `}${closers}`;
    case Token.RightParenthesis:
      return closers[0] === ')' ? closers.slice(1) : closers;
    case Token.RightSquareBracket:
      return closers[0] === ']' ? closers.slice(1) : closers;
    case Token.RightCurlyBracket:
      return closers[0] === '}' ? closers.slice(1) : closers;
    default:
      return closers;
  }
}

/** The text that ends a token which the end of the input cut short, or `''` if it is whole. */
export function missingEnd(type: Token, text: string): string {
  if (type === Token.Comment) return text.length >= 4 && text.endsWith('*/') ? '' : '*/';
  // A backslash that ends the input is nothing in a string, and elsewhere U+FFFD.
  const afterBackslash = !isEscapedAt(text, text.length) ? '' : type === Token.String ? '\n' : 'fffd ';
  const closer = type === Token.String ? text[0] : type === Token.Url || type === Token.BadUrl ? ')' : '';
  const isClosed = text.length > 1 && text.endsWith(closer) && !isEscapedAt(text, text.length - 1);
  return afterBackslash + (isClosed ? '' : closer);
}
