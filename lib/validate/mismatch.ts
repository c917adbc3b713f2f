import { keyword } from '../ast/names.js';
import { walk } from '../definition-syntax/walk.js';
import type { Lexer } from '../lexer/index.js';
import { consumeNumber } from '../tokenizer/consume.js';
import { closerOf, Token } from '../tokenizer/token-type.js';
import { nameIn, tokensIn, type Range } from './range.js';
import type { Finding } from './rule.js';
import type { Sheet } from './sheet.js';
import { nearNames } from './suggest.js';

interface Vocabulary {
  keywords: Set<string>;
  functions: Set<string>;
  units: Set<string>;
}

/** The lexer's error for a text, or null if the text is valid. */
type Retry = (text: string) => Error | null;

const MAX_TRIED = 12;
const vocabularies = /* @__PURE__ */ new WeakMap<Lexer, Vocabulary>();

/** The part of `text` that the lexer's error points at. A function or a bracket is taken whole. */
export function mismatchIn(text: string, error: Error): Range {
  const { mismatchOffset, mismatchLength } = error as { mismatchOffset?: number; mismatchLength?: number };
  if (mismatchOffset === undefined || mismatchLength === undefined) return { start: 0, end: text.length };
  const start = Math.min(mismatchOffset, text.length);
  const [first, ...rest] = tokensIn(text, { start, end: text.length });
  if (first === undefined || mismatchLength === 0) return { start, end: start };
  // `$width` is two tokens, and one word to its author.
  if (text[first.start] === '$' && rest[0]?.start === first.end) return { start: first.start, end: rest[0].end };
  const last =
    closerOf(first.type) === Token.EOF ? first : (rest.find(({ depth }) => depth === 0) ?? rest.at(-1) ?? first);
  return { start: first.start, end: last.end };
}

function readVocabulary(lexer: Lexer): Vocabulary {
  const keywords = new Set(lexer.cssWideKeywords);
  const functions = new Set(['var', 'env']);
  const descriptors = Object.values(lexer.atrules).flatMap((atrule) => Object.values(atrule.descriptors ?? {}));
  for (const { syntax } of [...Object.values(lexer.properties), ...Object.values(lexer.types), ...descriptors]) {
    if (!syntax) continue;
    walk(syntax, (node) => {
      if (node.type === 'Keyword') keywords.add(keyword(node.name).name);
      else if (node.type === 'Function') functions.add(keyword(node.name).name);
    });
  }
  return { keywords, functions, units: new Set(Object.values(lexer.units).flat()) };
}

function vocabularyOf(lexer: Lexer): Vocabulary {
  if (!vocabularies.has(lexer)) vocabularies.set(lexer, readVocabulary(lexer));
  return vocabularies.get(lexer)!;
}

/** Words near the one at `at`, each to be put in place of `word`. */
function candidatesAt(text: string, at: Range, lexer: Lexer): { word: Range; names: string[] } | undefined {
  const [token] = tokensIn(text, { start: at.start, end: at.start + 1 });
  const near = (word: Range, kind: keyof Vocabulary): string[] =>
    nearNames(nameIn(text, word), vocabularyOf(lexer)[kind]);
  const digits = token ? nameIn(text, token) : '';
  if (/^[\da-f]{6}$|^[a-f]{3}$/.test(digits)) return { word: token, names: [...near(token, 'keywords'), `#${digits}`] };
  if (token?.type === Token.Ident) return { word: token, names: near(token, 'keywords') };
  if (token?.type === Token.Function) {
    const word = { start: token.start, end: token.end - 1 };
    // In `-var(--a)` the sign is meant, and the name without it is no fix.
    return { word, names: near(word, 'functions').filter((name) => `-${name}` !== nameIn(text, word)) };
  }
  if (token?.type !== Token.Dimension) return undefined;
  const unit = { start: consumeNumber(text, token.start), end: token.end };
  if (vocabularyOf(lexer).units.has(nameIn(text, unit))) return undefined;
  return { word: token, names: near(unit, 'units').map((name) => text.slice(token.start, unit.start) + name) };
}

/** A near word is offered only if the lexer gets past it. */
function correction(text: string, at: Range, lexer: Lexer, retry: Retry): string | undefined {
  const candidates = candidatesAt(text, at, lexer);
  return candidates?.names.slice(0, MAX_TRIED).find((name) => {
    const head = text.slice(0, candidates.word.start) + name;
    const fixed = head + text.slice(candidates.word.end);
    const error = retry(fixed);
    return error === null || mismatchIn(fixed, error).start > head.length;
  });
}

/** The finding for a value or a prelude that goes wrong at `mismatch`. `subject` starts the message. */
export function describeMismatch(sheet: Sheet, subject: string, whole: Range, mismatch: Range, retry: Retry): Finding {
  if (mismatch.start === mismatch.end) return { ...whole, message: `${subject}: ${sheet.quote(whole)} is incomplete` };
  const text = sheet.text(whole);
  const at = { start: mismatch.start - whole.start, end: mismatch.end - whole.start };
  const suggestion = sheet.suggestion(`${subject} ${text}`, () => correction(text, at, sheet.lexer, retry));
  return { ...mismatch, message: `${subject}: unexpected ${sheet.quote(mismatch)}`, suggestion };
}

/** Matches the text of a range, and describes what is wrong with it, if anything. */
export function checkRange(sheet: Sheet, subject: string, whole: Range, retry: Retry): Finding | undefined {
  const text = sheet.text(whole);
  const error = retry(text);
  if (error === null) return undefined;
  const { start, end } = mismatchIn(text, error);
  return describeMismatch(sheet, subject, whole, { start: whole.start + start, end: whole.start + end }, retry);
}
