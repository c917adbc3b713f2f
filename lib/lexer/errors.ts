import type { CssNode } from '../ast/nodes.generated.js';
import { OffsetToLocation, type CssLocation, type Position } from '../tokenizer/offset-to-location.js';
import { Token } from '../tokenizer/token-type.js';
import type { TokenList } from './tokens/token-list.js';

/** A value does not match its grammar. `offset`, `line`, `column` and `loc` place the first token that is wrong. */
export interface SyntaxMatchError extends SyntaxError {
  /** The message without the excerpt. */
  rawMessage: string;
  /** The grammar. */
  syntax: string;
  /** The value as text. */
  css: string;
  /** Where the wrong token is in `css`. Both are 0 if the value ends too early. */
  mismatchOffset: number;
  mismatchLength: number;
  offset: number;
  line: number;
  column: number;
  loc: CssLocation;
}

/** A property, type, at-rule or descriptor is not known. */
export interface SyntaxReferenceError extends SyntaxError {
  /** The unknown name. */
  reference: string;
}

/** These errors are results, and a stack trace would cost more than the match. */
function createError(name: string, message: string, Kind: new (message: string) => Error = SyntaxError): SyntaxError {
  const { stackTraceLimit } = Error;
  const isAdjusted = stackTraceLimit !== undefined && Reflect.set(Error, 'stackTraceLimit', 0);
  const error = new Kind(message);
  if (isAdjusted) Error.stackTraceLimit = stackTraceLimit;
  error.name = name;
  return error;
}

export function referenceError(problem: string, reference?: string): SyntaxReferenceError {
  const error = createError('SyntaxReferenceError', reference === undefined ? problem : `${problem} \`${reference}\``);
  return Object.assign(error, { reference: reference as string });
}

/** The wording is css-tree's, which its users compare with. */
export function customPropertyError(): Error {
  return createError('Error', "Lexer matching doesn't applicable for custom properties", Error);
}

const copy = ({ offset, line, column }: Position): Position => ({ offset, line, column });

/** `list` was read from the text of `value`, and its token `index` is wrong. */
export function matchError(syntax: string, value: CssNode | string, list: TokenList, index: number): SyntaxMatchError {
  const { tokens } = list;
  const css = list.css as string;
  const token = tokens[Math.min(index, tokens.length - 1)];
  let offset = token.trivia.length;
  for (let each = 0; each < token.index; each++) offset += tokens[each].trivia.length + tokens[each].text.length;
  const isAtEnd = token.type === Token.EOF || offset >= css.length;
  const length = isAtEnd ? 0 : token.text.length;
  if (isAtEnd) offset = css.length;

  const root = typeof value === 'string' ? null : value;
  const node = isAtEnd ? root : token.node;
  // As in css-tree, a node that is cut short is marked at its end.
  const isCutShort =
    isAtEnd || (node !== null && node.type !== 'Raw' && tokens.findIndex((each) => each.node === node) < index);
  let start: Position;
  let end: Position;
  if (node?.loc && root?.type !== 'Raw') {
    start = copy(isCutShort ? node.loc.end : node.loc.start);
    end = copy(node.loc.end);
  } else {
    const origin = root?.loc?.start;
    const positions = new OffsetToLocation(css, origin?.offset, origin?.line, origin?.column);
    start = positions.getPosition(isCutShort ? offset + length : offset);
    end = positions.getPosition(offset + length);
  }

  const mismatchOffset = isAtEnd ? 0 : offset;
  const message = `Mismatch\n  syntax: ${syntax}\n   value: ${css || '<empty string>'}\n  --------${'-'.repeat(mismatchOffset)}^`;
  return Object.assign(createError('SyntaxMatchError', message), {
    rawMessage: 'Mismatch',
    syntax,
    css,
    mismatchOffset,
    mismatchLength: length,
    ...start,
    loc: { source: (node?.loc ?? root?.loc)?.source ?? '<unknown>', start, end },
  });
}
