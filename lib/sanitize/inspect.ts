import { isCustomProperty } from '../ast/names.js';
import { missingEnd } from '../generator/unclosed.js';
import { pseudoClassNames, pseudoElementNames } from '../lexer/selector/pseudos.js';
import { asciiLowerCase } from '../tokenizer/compare.js';
import { DefaultLimit, depthError } from '../tokenizer/limits.js';
import { closerOf, isCloser, Token } from '../tokenizer/token-type.js';
import { isEscapedAt } from '../tokenizer/unescape.js';
import { checkAddress, namesAnotherHost } from './addresses.js';
import type { Job, Refusal } from './job.js';
import { functionKind } from './tables.js';
import { isFunction, piecesOf, textOf, type Piece } from './tokens.js';

/** What a text is: a selector, the prelude of an at-rule, or the value of a property or descriptor. */
type Subject = { kind: 'selector' } | { kind: 'prelude' | 'value'; name: string };

const DELIMITERS = '+-*/.>=~|^$&%#?';
const SCRIPT: Refusal = ['script', 'expression() runs script'];
const unexpected = ({ text }: Piece): Refusal => ['syntax', `${JSON.stringify(text.slice(0, 40))} cannot stand here`];

function isKnownPseudo({ value, previous }: Piece): boolean {
  const key = `${value}()`;
  return previous?.type === Token.Colon && (pseudoClassNames().has(key) || pseudoElementNames().has(key));
}

function checkFunction(piece: Piece, subject: Subject): Refusal | undefined {
  const { value: name } = piece;
  if (name === 'expression') return SCRIPT;
  if (subject.kind !== 'value' && isKnownPseudo(piece)) return undefined;
  const kind = subject.kind === 'selector' ? undefined : functionKind(name);
  if (kind === undefined) return ['function', `${name}() is not known to be harmless`];
  if (kind === 'substitution' && piece.reach === 'string') return ['url', `${name}() could supply an address here`];
  if (piece.previous === piece.parent && isFunction(piece.parent, 'var'))
    return ['variable', 'The name of a variable must be written out'];
  return undefined;
}

/** `attr(href url)` and `attr(href type(<image>))` would fetch what an attribute names. */
function asksForAddress({ type, value, parent, previous }: Piece): boolean {
  const isType = isFunction(parent, 'type') || (isFunction(parent, 'attr') && previous !== parent);
  if (type === Token.Delim) return value === '*' && isFunction(parent, 'type');
  return isType && previous?.type !== Token.Comma && ['url', 'image'].includes(asciiLowerCase(value));
}

function isAddress(piece: Piece, subject: Subject): boolean {
  if (piece.reach === 'string') return true;
  if (subject.kind === 'selector') return false;
  const { kind, name } = subject;
  if (kind === 'prelude' && name === 'import') return piece.parent === null;
  // The host page may hand what the user's variable or function gives to its own `image-set()`.
  const isSubstituted =
    kind === 'prelude' ? name === 'function' : isCustomProperty(name) || name === 'initial-value' || name === 'result';
  return isSubstituted && namesAnotherHost(piece.value);
}

function checkPiece(piece: Piece, subject: Subject, job: Job): Refusal | undefined {
  const { parent, previous } = piece;
  const property = subject.kind === 'value' ? subject.name : null;
  switch (piece.type) {
    case Token.Function:
      return checkFunction(piece, subject);
    case Token.Url:
      return subject.kind === 'selector' ? unexpected(piece) : checkAddress(piece, property, job);
    case Token.String:
      return isAddress(piece, subject) ? checkAddress(piece, property, job) : undefined;
    case Token.LeftParenthesis:
      return previous?.type === Token.Ident && asciiLowerCase(previous.value) === 'expression' ? SCRIPT : undefined;
    case Token.Ident:
    case Token.Delim:
      if (asksForAddress(piece)) return ['url', 'An attribute could supply an address here'];
      if (piece.type === Token.Ident || DELIMITERS.includes(piece.text)) return undefined;
      return piece.text === '<' && (subject.kind === 'value' ? parent !== null : subject.kind === 'prelude')
        ? undefined
        : unexpected(piece);
    case Token.Semicolon:
      return isFunction(parent, 'if') ? undefined : unexpected(piece);
    case Token.AtKeyword:
    case Token.BadString:
    case Token.BadUrl:
    case Token.CDO:
    case Token.CDC:
    case Token.LeftCurlyBracket:
      return unexpected(piece);
    default:
      return undefined;
  }
}

function checkClosed(pieces: readonly Piece[], maxDepth: number): Refusal | undefined {
  const closers: Token[] = [];
  for (const piece of pieces) {
    if (closerOf(piece.type) !== Token.EOF && closers.push(closerOf(piece.type)) > maxDepth) throw depthError(maxDepth);
    if (isCloser(piece.type) && closers.pop() !== piece.type) return unexpected(piece);
  }
  const last = pieces.at(-1);
  const isOpen = last && (missingEnd(last.type, last.text) !== '' || isEscapedAt(last.text, last.text.length));
  return closers.length > 0 || isOpen ? ['syntax', 'A bracket, string or comment is not closed'] : undefined;
}

/** Judges every token of a text. Gives a refusal, or the text with its comments emptied and its addresses rewritten. */
export function inspect(text: string, subject: Subject, job: Job): Refusal | string {
  const pieces = piecesOf(text);
  let refusal = checkClosed(pieces, job.options.maxDepth ?? DefaultLimit.MaxDepth);
  for (let index = 0; index < pieces.length && !refusal; index++) {
    const piece = pieces[index];
    refusal = checkPiece(piece, subject, job);
    if (piece.type === Token.Comment) piece.text = '/**/';
  }
  return refusal ?? textOf(pieces);
}

/** Whether a name, as the tree spells it, prints as one identifier. */
export function isIdentifier(spelling: string): boolean {
  const pieces = piecesOf(spelling);
  return pieces.length === 1 && pieces[0].type === Token.Ident && !isEscapedAt(spelling, spelling.length);
}
