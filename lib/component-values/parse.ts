import { decodeIdent, decodeString, decodeUrl } from '../ast/escapes.js';
import { codeAt, isIdentifierStart } from '../tokenizer/char-code.js';
import { consumeNumber } from '../tokenizer/consume.js';
import { checkLength, DefaultLimit, depthError, type Limits } from '../tokenizer/limits.js';
import { Scanner } from '../tokenizer/scanner.js';
import { closerOf, Token } from '../tokenizer/token-type.js';
import type { ComponentValue, Numeric, Punctuation } from './component-value.js';
import { isIntegerText, writeNumber } from './numbers.js';

function withSpelling<Value extends Numeric>(number: Value, text: string): Value {
  if (writeNumber(number) !== text) number.spelling = text;
  return number;
}

function readToken(token: Token, text: string, start: number, end: number): ComponentValue {
  switch (token) {
    case Token.Ident:
      return { type: 'ident', value: decodeIdent(text), start, end };
    case Token.AtKeyword:
      return { type: 'at-keyword', value: decodeIdent(text.slice(1)), start, end };
    case Token.String:
      return { type: 'string', value: decodeString(text), start, end };
    case Token.Url:
      return { type: 'url', value: decodeUrl(text), start, end };
    case Token.Delim:
      return { type: 'delim', value: text, start, end };
    case Token.Hash: {
      const id = isIdentifierStart(codeAt(text, 1), codeAt(text, 2), codeAt(text, 3));
      return { type: 'hash', value: decodeIdent(text.slice(1)), id, start, end };
    }
    case Token.Number:
    case Token.Percentage:
    case Token.Dimension: {
      const digits = text.slice(0, consumeNumber(text, 0));
      const value = Number(digits);
      const integer = isIntegerText(digits);
      if (token !== Token.Dimension) {
        return withSpelling(
          { type: token === Token.Number ? 'number' : 'percentage', value, integer, start, end },
          digits,
        );
      }
      const unit = decodeIdent(text.slice(digits.length));
      return withSpelling({ type: 'dimension', value, integer, unit, start, end }, digits);
    }
    case Token.Function:
      return { type: 'function', name: decodeIdent(text.slice(0, -1)), value: [], start, end };
    case Token.LeftParenthesis:
    case Token.LeftSquareBracket:
    case Token.LeftCurlyBracket:
      return { type: 'block', open: text as '(' | '[' | '{', value: [], start, end };
    case Token.WhiteSpace:
      return { type: 'whitespace', start, end };
    case Token.BadString:
      return { type: 'bad-string', start, end };
    case Token.BadUrl:
      return { type: 'bad-url', start, end };
    default:
      return { type: text as Punctuation, start, end };
  }
}

/**
 * Parses any text into tokens, functions and blocks, with no meaning attached. Comments are dropped.
 * https://drafts.csswg.org/css-syntax/#parse-list-of-component-values
 *
 * @example
 * parseComponentValues('1px f(a)').map(({ type }) => type); // ['dimension', 'whitespace', 'function']
 */
export function parseComponentValues(css: string, limits?: Limits): ComponentValue[] {
  checkLength(css.length, limits?.maxLength);
  const maxDepth = limits?.maxDepth ?? DefaultLimit.MaxDepth;
  const scanner = new Scanner(css);
  const result: ComponentValue[] = [];
  const open: Array<{ container: ComponentValue; siblings: ComponentValue[]; closer: Token }> = [];
  let values = result;
  for (let start = scanner.end, token; (token = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (token === open.at(-1)?.closer) {
      const { container, siblings } = open.pop()!;
      container.end = scanner.end;
      values = siblings;
    } else if (token !== Token.Comment) {
      const value = readToken(token, css.slice(start, scanner.end), start, scanner.end);
      values.push(value);
      if (value.type !== 'function' && value.type !== 'block') continue;
      if (open.length >= maxDepth) throw depthError(maxDepth, { offset: start });
      open.push({ container: value, siblings: values, closer: closerOf(token) });
      values = value.value;
    }
  }
  for (const { container } of open) container.end = css.length;
  return result;
}
