import { Char, isDigit, isLetter } from '../tokenizer/char-code.js';
import { checkLength, DefaultLimit, depthError } from '../tokenizer/limits.js';
import { appendTerm, groupByPrecedence, type Run } from './group.js';
import { readMultiplier } from './multiplier.js';
import type { DSNode, DSNodeCombinator, DSNodeGroup, DSNodeMultiplied, DSNodeTypeOpts } from './nodes.js';
import { isWordCharacter, Reader } from './reader.js';

/**
 * Parses a grammar in the value definition syntax of the CSS specs.
 *
 * @example
 * parse('auto | <length [0,∞]>{1,2}').combinator; // '|'
 */
export function parse(source: string): DSNodeGroup {
  checkLength(source.length);
  const reader = new Reader(source);
  const group = readGroup(reader, 0);
  if (reader.peek() !== Char.EOF) reader.fail('Unexpected input');
  const [first] = group.terms;
  return group.terms.length === 1 && first.type === 'Group' ? first : group;
}

/**
 * `run` holds the arguments so far, if the group is those of a function. As in css-tree, they are a group only if they
 * have a combinator, and end at the first `)`. The lexer pairs the brackets properly.
 */
function readGroup(reader: Reader, depth: number, run: Run = [], isArguments = false): DSNodeGroup {
  if (depth > DefaultLimit.MaxDepth) throw depthError(DefaultLimit.MaxDepth, { offset: reader.offset - 1 });
  let combinatorOffset = 0;
  let openFunction = -1;
  for (;;) {
    reader.skipSpace();
    const { offset } = reader;
    const code = reader.peek();
    if (code === Char.RightParenthesis && isArguments) break;
    const isCombinator = code === Char.Pipe || code === Char.Ampersand;
    if (isCombinator && openFunction !== -1) {
      appendTerm(run, readGroup(reader, depth + 1, run.splice(openFunction + 1).slice(1), true));
      openFunction = -1;
      continue;
    }
    const item = isCombinator ? readCombinator(reader) : readTerm(reader, code, depth);
    if (item === null) break;
    if (typeof item !== 'string') {
      appendTerm(run, item);
      if (item.type === 'Function') openFunction = run.length - 1;
      else if (code === Char.RightParenthesis) openFunction = -1;
    } else {
      if (run.length % 2 === 0) reader.fail('Unexpected combinator', offset);
      combinatorOffset = offset;
      run.push(item);
    }
  }
  if (run.length > 0 && run.length % 2 === 0) reader.fail('Unexpected combinator', combinatorOffset);
  return groupByPrecedence(run);
}

function readCombinator(reader: Reader): DSNodeCombinator {
  if (reader.accept('|')) return reader.accept('|') ? '||' : '|';
  reader.offset++;
  reader.expect('&');
  return '&&';
}

/** Null where no term starts. */
function readTerm(reader: Reader, code: number, depth: number): DSNode | null {
  if (isWordCharacter(code)) {
    const name = reader.word();
    return reader.accept('(') ? { type: 'Function', name } : readMultiplier(reader, { type: 'Keyword', name });
  }
  switch (code) {
    case Char.LessThan:
      return readMultiplier(reader, readReference(reader, depth));
    case Char.LeftSquareBracket:
      return readMultiplier(reader, readBrackets(reader, depth));
    case Char.Apostrophe:
      return readMultiplier(reader, { type: 'String', value: reader.quoted() });
    case Char.Comma:
      reader.offset++;
      return { type: 'Comma' };
    case Char.EOF:
    case Char.RightSquareBracket:
    case Char.Asterisk:
    case Char.Plus:
    case Char.Question:
    case Char.Hash:
    case Char.Exclamation:
      return null;
    default:
      return readCharacter(reader, code);
  }
}

function readCharacter(reader: Reader, code: number): DSNode | null {
  const next = reader.peek(1);
  // A brace before a digit is a misplaced multiplier.
  if (code === Char.LeftCurlyBracket && isDigit(next)) return null;
  reader.offset++;
  if (code === Char.At && isWordCharacter(next)) return { type: 'AtKeyword', name: reader.word() };
  return readMultiplier(reader, { type: 'Token', value: String.fromCharCode(code) });
}

function readBrackets(reader: Reader, depth: number): DSNodeGroup {
  reader.expect('[');
  const group = readGroup(reader, depth + 1);
  reader.expect(']');
  group.explicit = true;
  group.disallowEmpty = reader.accept('!');
  return group;
}

function readReference(reader: Reader, depth: number): DSNodeMultiplied {
  reader.expect('<');
  const node = reader.accept("'") ? readProperty(reader) : readType(reader, depth);
  reader.expect('>');
  return node;
}

function readProperty(reader: Reader): DSNodeMultiplied {
  const name = reader.word();
  reader.expect("'");
  return { type: 'Property', name };
}

function readType(reader: Reader, depth: number): DSNodeMultiplied {
  let name = reader.word();
  if (name === 'boolean-expr' && reader.accept('[')) {
    const group = readGroup(reader, depth + 1);
    reader.expect(']');
    return { type: 'Boolean', term: group.terms.length === 1 ? group.terms[0] : group };
  }
  if (reader.peek() === Char.LeftParenthesis && reader.peek(1) === Char.RightParenthesis) {
    reader.offset += 2;
    name += '()';
  }
  const { offset } = reader;
  reader.skipSpace();
  if (reader.accept('[')) return { type: 'Type', name, opts: readRange(reader) };
  reader.offset = offset;
  return { type: 'Type', name, opts: null };
}

/** https://drafts.csswg.org/css-values-4/#numeric-ranges */
function readRange(reader: Reader): DSNodeTypeOpts {
  const min = readBound(reader);
  reader.expect(',');
  const max = readBound(reader);
  reader.expect(']');
  return { type: 'Range', min, max } as DSNodeTypeOpts;
}

function readBound(reader: Reader): number | string | null {
  reader.skipSpace();
  let text = reader.accept('-') || reader.accept('−') ? '-' : '';
  let bound: number | string | null = null;
  if (text === '') reader.accept('+');
  if (!reader.accept('∞')) {
    text += reader.digits();
    if (reader.accept('.')) text += `.${reader.digits()}`;
    if (reader.accept('%')) bound = `${text}%`;
    else bound = isLetter(reader.peek()) ? text + reader.word() : Number(text);
  }
  reader.skipSpace();
  return bound;
}
