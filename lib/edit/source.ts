import { missingEnd, trackBrackets } from '../generator/unclosed.js';
import type { ParseOptions } from '../parser/options.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';

/** A document's text, and the habits that new text follows. */
export interface Source {
  text: string;
  options: ParseOptions;
  lineEnd: string;
  indent: string;
  /** Whether it is written without optional white space. */
  isCompact: boolean;
  /** What the end of the input left open, innermost first, and the text that closes each. */
  unclosed: Array<{ offset: number; closer: string }>;
}

export function readSource(text: string, options: ParseOptions = {}): Source {
  const scanner = new Scanner(text);
  const openers: number[] = [];
  let closers = '';
  let lastToken = { offset: 0, closer: '' };
  let spaced = 0;
  let indent = '';
  let previous = Token.EOF;
  for (let start = scanner.end, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    const depth = closers.length;
    closers = trackBrackets(closers, type);
    if (closers.length > depth) openers.push(start);
    else if (closers.length < depth) openers.pop();
    const mayBeSpaced =
      previous === Token.Semicolon || (previous === Token.LeftCurlyBracket && type !== Token.RightCurlyBracket);
    if (mayBeSpaced) spaced += type === Token.WhiteSpace ? 1 : -1;
    if (previous === Token.LeftCurlyBracket && type === Token.WhiteSpace && indent === '') {
      indent = indentAt(text, scanner.end).slice(indentAt(text, start - 1).length);
    }
    if (scanner.end === text.length) lastToken = { offset: start, closer: missingEnd(type, text.slice(start)) };
    previous = type;
  }
  const brackets = openers.reverse().map((offset, index) => ({ offset, closer: closers[index] }));
  return {
    text,
    options,
    lineEnd: /\r\n?|\n/.exec(text)?.[0] ?? '\n',
    indent: indent || '  ',
    isCompact: spaced < 0,
    unclosed: lastToken.closer === '' ? brackets : [lastToken, ...brackets],
  };
}

/** A line longer than this is minified, and has no indentation worth the search. */
const MAX_SEARCH = 400;

/** The indentation of the line that `offset` is on. */
function indentAt(text: string, offset: number): string {
  const before = text.slice(Math.max(offset - MAX_SEARCH, 0), offset);
  const lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
  return lineStart === 0 && offset > MAX_SEARCH ? '' : (/^[ \t]*/.exec(before.slice(lineStart))?.[0] ?? '');
}
