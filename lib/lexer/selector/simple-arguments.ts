// The arguments of pseudos that hold no selector.
import { PICKER_CONTROLS, SCROLL_DIRECTIONS } from '../../../data/pseudos.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { findDecimalNumberEnd } from '../../tokenizer/consume.js';
import { Scanner } from '../../tokenizer/scanner.js';
import { isTrivia, Token } from '../../tokenizer/token-type.js';
import { isReserved } from '../css-wide-keywords.js';
import type { ArgumentKind } from './pseudos.js';

interface Word {
  type: Token;
  /** Lowercased and unescaped. */
  text: string;
  written: string;
  spaceBefore: boolean;
}

function wordsOfText(text: string): Word[] {
  const words: Word[] = [];
  const scanner = new Scanner(text, 0);
  let spaceBefore = false;
  for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    const written = text.slice(start, scanner.end);
    if (!isTrivia(type)) words.push({ type, text: canonicalName(written), written, spaceBefore });
    if (type !== Token.Comment) spaceBefore = type === Token.WhiteSpace;
  }
  return words;
}

/** The tokens of a pseudo's arguments, whether the parser read them or kept them raw. */
export function wordsOf(nodes: Iterable<CssNode>): Word[] {
  return [...nodes].flatMap((node) => {
    if (node.type === 'Raw' || node.type === 'Operator') return wordsOfText(node.value);
    if (node.type === 'Identifier') return wordsOfText(node.name);
    return { type: node.type === 'String' ? Token.String : Token.EOF, text: '', written: '', spaceBefore: false };
  });
}

const isName = (word: Word): boolean => word.type === Token.Ident;
const isAmong = (word: Word, names: string): boolean => names.split(' ').includes(word.text);
const isCustomName = (word: Word): boolean => isName(word) && !isReserved(word.text);
const isDelim = (word: Word, text: string): boolean => word.type === Token.Delim && word.text === text;
const isInteger = ({ type, text }: Word): boolean =>
  type === Token.Number && text[0] !== '.' && findDecimalNumberEnd(text, 1) === text.length;

function isCommaList(words: Word[], isItem: (word: Word) => boolean): boolean {
  return words.length % 2 === 1 && words.every((word, index) => (index % 2 ? word.type === Token.Comma : isItem(word)));
}

/** https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-name-and-class-selector */
function isTransitionName(words: Word[]): boolean {
  const isAny = isDelim(words[0], '*');
  if (isAny && words[1]?.spaceBefore) return false;
  for (let index = isAny || isCustomName(words[0]) ? 1 : 0; index < words.length; index += 2) {
    const name = words[index + 1];
    if (!isDelim(words[index], '.') || !name || !isCustomName(name) || name.spaceBefore) return false;
  }
  return true;
}

/** What each kind of argument is called in a message, and a test of its words, of which there is at least one. */
export const simpleArguments: Partial<Record<ArgumentKind, readonly [string, (words: Word[]) => boolean]>> = {
  name: ['one name', (words) => words.length === 1 && isName(words[0])],
  names: ['names, separated by spaces', (words) => words.every(isName)],
  nameList: ['names, separated by commas', (words) => isCommaList(words, isName)],
  languages: [
    'languages, separated by commas',
    (words) => isCommaList(words, (word) => isName(word) || word.type === Token.String),
  ],
  integers: ['integers, separated by commas', (words) => isCommaList(words, isInteger)],
  control: ['`select`', (words) => words.length === 1 && isAmong(words[0], PICKER_CONTROLS)],
  direction: ['a direction or `*`', (words) => words.length === 1 && isAmong(words[0], SCROLL_DIRECTIONS)],
  transitionName: ['a name or `*`, and classes', isTransitionName],
};
