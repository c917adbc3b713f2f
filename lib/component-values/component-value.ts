/** Offsets into the parsed text. The end is exclusive. */
export interface Span {
  start: number;
  end: number;
}

export interface Numeric {
  value: number;
  /** Whether it was written with no fraction and no exponent. */
  integer: boolean;
  /** The number as written, where `value` does not tell it. `2n+1` and `U+0025` depend on their sign and digits. */
  spelling?: string;
}

export type Punctuation = 'whitespace' | ':' | ';' | ',' | '<!--' | '-->' | ')' | ']' | '}' | 'bad-string' | 'bad-url';

type PreservedToken =
  | { type: 'ident' | 'at-keyword' | 'string' | 'url' | 'delim'; value: string }
  | { type: 'hash'; value: string; id: boolean }
  | ({ type: 'number' | 'percentage' } & Numeric)
  | ({ type: 'dimension'; unit: string } & Numeric)
  | { type: Punctuation };

/** A token, a function or a block. Names and strings are unescaped. https://drafts.csswg.org/css-syntax/#component-value */
export type ComponentValue = Span &
  (
    | PreservedToken
    | { type: 'function'; name: string; value: ComponentValue[] }
    | { type: 'block'; open: '(' | '[' | '{'; value: ComponentValue[] }
  );

/** A component value whose offsets may be left out. */
export type ComponentValueInput = Partial<Span> &
  (
    | PreservedToken
    | { type: 'function'; name: string; value: readonly ComponentValueInput[] }
    | { type: 'block'; open: '(' | '[' | '{'; value: readonly ComponentValueInput[] }
  );
