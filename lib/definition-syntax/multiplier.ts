import { Char } from '../tokenizer/char-code.js';
import type { DSNodeMultiplied } from './nodes.js';
import type { Reader } from './reader.js';

/** https://drafts.csswg.org/css-values-4/#component-multipliers */
export function readMultiplier(reader: Reader, term: DSNodeMultiplied): DSNodeMultiplied {
  switch (reader.peek()) {
    case Char.Asterisk:
      reader.offset++;
      return multiply(term, 0, 0);
    case Char.Plus:
      reader.offset++;
      term = multiply(term, 1, 0);
      return reader.peek() === Char.Hash ? readMultiplier(reader, term) : term;
    case Char.Question:
      reader.offset++;
      return multiply(term, 0, 1);
    case Char.Hash:
      reader.offset++;
      if (reader.peek() === Char.LeftCurlyBracket) return readCount(reader, term, true);
      return multiply(term, reader.accept('?') ? 0 : 1, 0, true);
    case Char.LeftCurlyBracket:
      return readCount(reader, term, false);
    default:
      return term;
  }
}

/** `{A}`, `{A,}` or `{A,B}`, and a `?` after it. */
function readCount(reader: Reader, term: DSNodeMultiplied, comma: boolean): DSNodeMultiplied {
  reader.expect('{');
  const min = readInteger(reader);
  let max = min;
  if (reader.accept(',')) {
    reader.skipSpace();
    max = reader.peek() === Char.RightCurlyBracket ? 0 : readInteger(reader);
  }
  reader.expect('}');
  term = multiply(term, min, max, comma);
  return reader.accept('?') ? multiply(term, 0, 1) : term;
}

function readInteger(reader: Reader): number {
  reader.skipSpace();
  const value = Number(reader.digits());
  reader.skipSpace();
  return value;
}

function multiply(term: DSNodeMultiplied, min: number, max: number, comma = false): DSNodeMultiplied {
  return { type: 'Multiplier', comma, min, max, term };
}
