import { decodeIdent, decodeString, decodeUrl } from '../ast/escapes.js';
import { isCustomProperty } from '../ast/names.js';
import { asciiLowerCase } from '../tokenizer/compare.js';
import { Scanner } from '../tokenizer/scanner.js';
import { closerOf, Token } from '../tokenizer/token-type.js';
import { functionKind } from './tables.js';

// The sanitizer judges the tokens that a node prints, not the node: that is what a browser will read, whether the tree
// was parsed, built by hand, changed by a hook or left as text.

/** What would be fetched from a place in a value: nothing, an image, or also a plain string. */
type Reach = 'nothing' | 'image' | 'string';

/** One token, with its surroundings. Assign to `text` to rewrite it. */
export interface Piece {
  readonly type: Token;
  text: string;
  /** The name, string or address, unescaped. For other tokens, the text. */
  readonly value: string;
  /** The function or bracket around it. A closing bracket is outside its own block. */
  readonly parent: Piece | null;
  /** The token before it, other than white space and comments. */
  readonly previous: Piece | null;
  readonly reach: Reach;
}

/** A name as it is compared: unescaped, and in lower case unless it is the author's own. */
export function nameOf(spelling: string): string {
  const name = decodeIdent(spelling);
  return isCustomProperty(name) ? name : asciiLowerCase(name);
}

function valueOf(type: Token, text: string): string {
  if (type === Token.Function) return nameOf(text.slice(0, -1));
  if (type === Token.Ident) return decodeIdent(text);
  if (type === Token.String) return decodeString(text);
  return type === Token.Url ? decodeUrl(text) : text;
}

function reachInside(parent: Piece | null): Reach {
  if (parent === null) return 'image';
  const kind = parent.type === Token.Function ? functionKind(parent.value) : undefined;
  return kind === 'address' ? 'string' : kind === 'inert' ? 'nothing' : parent.reach;
}

export const isFunction = (piece: Piece | null, name: string): boolean =>
  piece?.type === Token.Function && piece.value === name;

/** All the tokens of a text. */
export function piecesOf(text: string): Piece[] {
  const pieces: Piece[] = [];
  const scanner = new Scanner(text, 0);
  let parent = null as Piece | null;
  let previous: Piece | null = null;
  for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (parent !== null && closerOf(parent.type) === type) parent = parent.parent;
    const spelling = text.slice(start, scanner.end);
    const value = valueOf(type, spelling);
    const piece: Piece = { type, text: spelling, value, parent, previous, reach: reachInside(parent) };
    pieces.push(piece);
    if (type !== Token.WhiteSpace && type !== Token.Comment) previous = piece;
    if (closerOf(type) !== Token.EOF) parent = piece;
  }
  return pieces;
}

export const textOf = (pieces: readonly Piece[]): string => pieces.map((piece) => piece.text).join('');

/** Whether the token is the name that a `var()` reads. */
export const isVariableName = (piece: Piece): boolean =>
  piece.type === Token.Ident && piece.previous === piece.parent && isFunction(piece.parent, 'var');
