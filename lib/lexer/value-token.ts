import type { CssNode } from '../ast/nodes.generated.js';
import { encodeString, encodeUrl } from '../ast/escapes.js';
import { Token } from '../tokenizer/token-type.js';

/** A token of a value that is being matched. White space and comments have none. */
export class ValueToken {
  type: Token;
  /** Unescaped and lowercased: an identifier, a function's name, an at-keyword or a unit. Punctuation as it is. */
  name: string;
  /** Unescaped, with its case: an identifier, the contents of a string or URL, a hash without `#`. Else the digits. */
  value: string;
  /** The node that the token came from. Null when text was matched. */
  node: CssNode | null;
  /** The text as written, where the token was read from text or cannot be put together again. */
  written: string | null;
  /** The white space and comments before the token. */
  trivia = '';
  /** Whether `trivia` has white space, and not only comments. */
  spaceBefore = false;
  index = 0;
  /** How many tokens this component has: 1, or those from an opener through its closer. */
  size = 1;
  /** The enclosing function or bracket. */
  parent: ValueToken | null = null;
  /** The token's class among the bits of `First`. */
  bit = 0;
  /** Whether this function or bracket holds another. */
  hasBlock = false;

  constructor(type: Token, name: string, value: string, node: CssNode | null, written: string | null) {
    this.type = type;
    this.name = name;
    this.value = value;
    this.node = node;
    this.written = written;
  }

  /** The value of a number, percentage or dimension. */
  get number(): number {
    return Number(this.value);
  }

  /** Whether a number or dimension was written with no fraction and no exponent. */
  get isInteger(): boolean {
    const { value } = this;
    return !(value.includes('.') || value.includes('e') || value.includes('E'));
  }

  get text(): string {
    return (this.written ??= this.type === Token.Url ? encodeUrl(this.value) : encodeString(this.value));
  }
}

/** The tokens that are not nested in another of `tokens`. A function or bracket is its opener. */
export function components(tokens: readonly ValueToken[]): ValueToken[] {
  const result: ValueToken[] = [];
  for (let index = 0; index < tokens.length; index += tokens[index].size) result.push(tokens[index]);
  return result;
}

/** The tokens between `opener`, which is one of the contiguous `tokens`, and its closer. */
export function contents(tokens: readonly ValueToken[], opener: ValueToken): ValueToken[] {
  const start = opener.index - tokens[0].index;
  return tokens.slice(start + 1, start + opener.size - 1);
}

/** Splits at each `separator`, such as `,` or `/`, that is not nested. */
export function splitAt(tokens: readonly ValueToken[], separator: string): ValueToken[][] {
  const parts: ValueToken[][] = [];
  let start = 0;
  for (let index = 0; index < tokens.length; index += tokens[index].size) {
    if (!isPunctuation(tokens[index], separator)) continue;
    parts.push(tokens.slice(start, index));
    start = index + 1;
  }
  parts.push(tokens.slice(start));
  return parts;
}

/** Whether the token is the delimiter, comma, colon, semicolon or bracket `character`, and not an escaped name. */
export function isPunctuation(token: ValueToken, character: string): boolean {
  return token.name === character && token.written === character;
}

export function isKeyword(token: ValueToken, name: string): boolean {
  return token.type === Token.Ident && token.name === name;
}

/** The tokens as text, with the white space between them. */
export function textOf(tokens: readonly ValueToken[]): string {
  return tokens.map((token, index) => (index === 0 ? token.text : token.trivia + token.text)).join('');
}
