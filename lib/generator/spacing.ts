// Which neighbouring tokens would run together. https://drafts.csswg.org/css-syntax/#serialization
import { Char } from '../tokenizer/char-code.js';
import { Token } from '../tokenizer/token-type.js';

/** What a token is to its neighbours: its type, or one of these. As the second of a pair, a kind is a bit's number. */
const enum Kind {
  Minus = 26,
  Plus,
  Percent,
  Asterisk,
  Exclamation,
  GreaterThan,
  Hash,
  Dot,
  At,
  Slash,
  LessThan,
  Count,
}

const FIRST_DELIMITERS = '-+%*!>#.@/<';

/** The kind of a token as the first of a pair. */
export function kindBefore(type: Token, text: string): number {
  if (type !== Token.Delim) return type;
  const index = FIRST_DELIMITERS.indexOf(text[0]);
  return index === -1 ? type : Kind.Minus + index;
}

/** The kind of a token as the second of a pair. A signed number counts as its sign. */
export function kindAfter(type: Token, text: string): number {
  if (type < Token.Delim || type > Token.Dimension) return type;
  switch (text.charCodeAt(0)) {
    case Char.Minus:
      return Kind.Minus;
    case Char.Plus:
      return Kind.Plus;
    case Char.Percent:
      return Kind.Percent;
    case Char.Asterisk:
      return Kind.Asterisk;
    case Char.Exclamation:
      return Kind.Exclamation;
    case Char.GreaterThan:
      return Kind.GreaterThan;
    default:
      return type;
  }
}

export const enum Kinds {
  Numeric = (1 << Token.Number) | (1 << Token.Percentage) | (1 << Token.Dimension),
  Word = (1 << Token.Ident) | (1 << Token.Function) | (1 << Token.Url) | (1 << Token.BadUrl) | (1 << Token.CDC),
  ContinuesName = Word | Numeric | (1 << Kind.Minus),
  /** After a name, these run together with it only if its text is special. */
  DependsOnText = (1 << Token.WhiteSpace) | (1 << Kind.Plus) | (1 << Kind.GreaterThan),
}

function createTable(isSafe: boolean): Int32Array {
  const table = new Int32Array(Kind.Count);
  const afterName = Kinds.ContinuesName | Kinds.DependsOnText;
  table[Token.AtKeyword] = table[Token.Hash] = table[Token.Dimension] = afterName;
  table[Token.Ident] = afterName | (1 << Token.LeftParenthesis);
  table[Token.Number] = Kinds.Word | Kinds.Numeric | (1 << Kind.Percent);
  table[Kind.Hash] = table[Kind.Minus] = Kinds.ContinuesName;
  table[Kind.Plus] = table[Kind.Dot] = Kinds.Numeric;
  table[Kind.At] = Kinds.Word | (1 << Kind.Minus);
  table[Kind.Slash] = 1 << Kind.Asterisk;
  table[Kind.LessThan] = 1 << Kind.Exclamation;
  if (!isSafe) return table;

  // Old browsers want these spaces too, and css-tree prints them.
  const value = (1 << Token.Function) | (1 << Token.Percentage) | (1 << Token.Dimension) | (1 << Kind.Minus);
  for (const type of [Token.Ident, Token.Hash, Token.Dimension]) table[type] |= 1 << Token.Hash;
  table[Token.AtKeyword] |= (1 << Token.String) | (1 << Token.LeftParenthesis) | (1 << Token.Colon);
  table[Token.Percentage] = value;
  table[Token.RightParenthesis] = value | (1 << Token.Ident) | (1 << Token.Hash);
  return table;
}

/** For each first kind, the bits of the second kinds that need a space. */
export const specSpacing = /* @__PURE__ */ createTable(false);
export const safeSpacing = /* @__PURE__ */ createTable(true);

/** Whether a name ends in an escape such as `\9`, which would swallow one space after it. */
export function endsInHexEscape(name: string): boolean {
  return name.includes('\\') && /\\[\da-f]{1,6}$/i.test(name.replaceAll('\\\\', '_'));
}

/** Decides the pairs in `Kinds.DependsOnText`: `1e` and `+1`, `u` and `+1`, `--` and `>`. */
export function joinsByText(name: string, kind: number, isNumeric: boolean, isSign: boolean): boolean {
  if (kind === Token.WhiteSpace) return endsInHexEscape(name);
  if (kind === Kind.GreaterThan) return name === '--';
  return /^u$/i.test(name) ? isNumeric || isSign : isNumeric && /^[\d.+-]+e$/i.test(name);
}
