import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { getNewlineLength } from '../../tokenizer/consume.js';
import { needsLineEnd } from '../../tokenizer/scanner.js';
import { atBlockEnd, type StopAt } from '../../tokenizer/stop-at.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** Text that was not parsed: by choice, as in a custom property, or after an error. */
export interface Raw extends CssNodeCommon {
  type: 'Raw';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

function trimmedEnd(parser: Parser): number {
  const { source } = parser;
  const end = parser.lookupOffset(-1);
  const keepsLineEnd = needsLineEnd(parser.lookupType(-2), source.charCodeAt(end - 1));
  return keepsLineEnd ? end + getNewlineLength(source, end, source.charCodeAt(end)) : end;
}

/** Reads up to `stopAt` or the end of the enclosing block. `trim` leaves out white space at the end. */
export function parse(parser: Parser, stopAt: StopAt | null, trim: boolean): Raw {
  const start = parser.tokenStart;
  parser.skipUntilBalanced(parser.tokenIndex, stopAt ?? atBlockEnd);
  const trims = trim && parser.tokenStart > start && parser.lookupType(-1) === Token.WhiteSpace;
  const end = trims ? trimmedEnd(parser) : parser.tokenStart;
  return { type: 'Raw', loc: parser.locate(start, end), value: parser.source.substring(start, end) };
}

export function print(node: Raw, out: Printer): void {
  out.tokenize(node.value);
}
