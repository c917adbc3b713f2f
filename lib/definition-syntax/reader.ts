import { Char, isDigit, isLetter } from '../tokenizer/char-code.js';
import { findDecimalNumberEnd, findWhiteSpaceEnd } from '../tokenizer/consume.js';
import { createSyntaxError } from './syntax-error.js';

// Grammars are read once, before any code is warm, and then a pattern is several times as fast as a loop.
const WORD = /[a-zA-Z0-9-]*/y;

export function isWordCharacter(code: number): boolean {
  return isLetter(code) || code === Char.Minus || isDigit(code);
}

/** A cursor over the characters of a grammar. */
export class Reader {
  readonly source: string;
  offset = 0;

  constructor(source: string) {
    this.source = source;
  }

  peek(ahead = 0): number {
    const offset = this.offset + ahead;
    return offset < this.source.length ? this.source.charCodeAt(offset) : Char.EOF;
  }

  skipSpace(): void {
    if (this.peek() <= Char.Space) this.offset = findWhiteSpaceEnd(this.source, this.offset);
  }

  /** Consumes `character` if it is next. */
  accept(character: string): boolean {
    if (this.peek() !== character.charCodeAt(0)) return false;
    this.offset++;
    return true;
  }

  expect(character: string): void {
    if (!this.accept(character)) this.fail(`Expect \`${character}\``);
  }

  word(): string {
    WORD.lastIndex = this.offset;
    WORD.test(this.source);
    return this.take(WORD.lastIndex, 'Expect a keyword');
  }

  digits(): string {
    return this.take(findDecimalNumberEnd(this.source, this.offset), 'Expect a number');
  }

  /** Text in apostrophes, with them. */
  quoted(): string {
    const close = this.source.indexOf("'", this.offset + 1);
    this.offset = close === -1 ? this.source.length : this.offset;
    return this.take(close + 1, 'Expect an apostrophe');
  }

  fail(message: string, offset = this.offset): never {
    throw createSyntaxError(message, this.source, offset);
  }

  private take(end: number, messageIfEmpty: string): string {
    if (end <= this.offset) this.fail(messageIfEmpty);
    const text = this.source.slice(this.offset, end);
    this.offset = end;
    return text;
  }
}
