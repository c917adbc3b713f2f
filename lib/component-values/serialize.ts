import { encodeIdent, encodeString, encodeUrl } from '../ast/escapes.js';
import { consumeNumber } from '../tokenizer/consume.js';
import { DefaultLimit, depthError, type Limits } from '../tokenizer/limits.js';
import { firstTokenOffset, Scanner } from '../tokenizer/scanner.js';
import type { ComponentValueInput } from './component-value.js';
import { writeNumber } from './numbers.js';

const CLOSERS = { '(': ')', '[': ']', '{': '}' };

/** A unit such as `e3` would be read as an exponent. */
function writeUnit(unit: string): string {
  const text = encodeIdent(unit);
  return consumeNumber(`0${text}`, 0) === 1 ? text : `\\${text.charCodeAt(0).toString(16)} ${text.slice(1)}`;
}

/** The text of a token, or of the opener of a function or block. */
function writeToken(value: ComponentValueInput): string {
  switch (value.type) {
    case 'ident':
      return encodeIdent(value.value);
    case 'at-keyword':
      return `@${encodeIdent(value.value)}`;
    case 'string':
      return encodeString(value.value);
    case 'url':
      return encodeUrl(value.value);
    case 'delim':
      return value.value;
    case 'hash':
      // After a letter, a digit needs no escape.
      return `#${value.id ? encodeIdent(value.value) : encodeIdent(`a${value.value}`).slice(1)}`;
    case 'number':
      return writeNumber(value);
    case 'percentage':
      return `${writeNumber(value)}%`;
    case 'dimension':
      return writeNumber(value) + writeUnit(value.unit);
    case 'function':
      return `${encodeIdent(value.name)}(`;
    case 'block':
      return value.open;
    case 'whitespace':
      return ' ';
    case 'bad-string':
      return '"';
    case 'bad-url':
      return 'url(()';
    default:
      return value.type;
  }
}

/** Whether two tokens would not be read apart. `<!` is the one pair that only a third token would join. */
function wouldJoin(previous: string, next: string): boolean {
  const scanner = new Scanner(previous + next, 0);
  scanner.next();
  return scanner.end !== previous.length || (previous === '<' && next === '!');
}

function writeList(values: readonly ComponentValueInput[], depth: number, maxDepth: number): string {
  if (depth > maxDepth) throw depthError(maxDepth);
  let result = '';
  let previous = '';
  for (let index = 0; index < values.length; index++) {
    const value = values[index];
    const text = writeToken(value);
    result += previous !== '' && wouldJoin(previous, text) ? `/**/${text}` : text;
    previous = text;
    if (value.type === 'function' || value.type === 'block') {
      result += writeList(value.value, depth + 1, maxDepth) + (value.type === 'block' ? CLOSERS[value.open] : ')');
      previous = '';
    } else if (text === '"' || text === '\\') {
      // A bad string and a lone backslash exist only before a line end.
      result += previous = '\n';
      if (values[index + 1]?.type === 'whitespace') index++;
    }
  }
  return result;
}

/**
 * Writes component values as text that reads back to the same values. https://drafts.csswg.org/css-syntax/#serialization
 *
 * @example
 * serialize([{ type: 'ident', value: '1st' }]); // '\\31 st'
 */
export function serialize(values: readonly ComponentValueInput[], limits?: Pick<Limits, 'maxDepth'>): string {
  const text = writeList(values, 0, limits?.maxDepth ?? DefaultLimit.MaxDepth);
  return firstTokenOffset(text) === 0 ? text : `/**/${text}`;
}
