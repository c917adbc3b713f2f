import type { Position } from '../tokenizer/offset-to-location.js';
import { firstTokenOffset, Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';
import { DeclarationReader, type InlineOptions } from './declaration-reader.js';

/** A declaration of a `style` attribute. Its range has `!important`, but not the semicolon. */
export interface InlineDeclaration {
  type: 'declaration';
  /** Unescaped, and lowercased unless it is a custom property. */
  property: string;
  /** As written, without `!important` and without white space or comments at either end. */
  value: string;
  important: boolean;
  start: Position;
  end: Position;
}

/** A comment between declarations. */
export interface InlineComment {
  type: 'comment';
  /** The text between the delimiters. */
  value: string;
  start: Position;
  end: Position;
}

/**
 * Lists the declarations of a `style` attribute and the comments between them, with their positions.
 *
 * @example
 * parseInline('top: 0 !important')[0]; // { type: 'declaration', property: 'top', value: '0', important: true, … }
 */
export function parseInline(
  style: string | null | undefined,
  options?: InlineOptions,
): Array<InlineDeclaration | InlineComment> {
  const source = style ?? '';
  const reader = new DeclarationReader(source, options);
  const items: Array<InlineDeclaration | InlineComment> = [];

  function addComments(from: number, to: number): void {
    const scanner = new Scanner(source, from);
    for (let start = from; start < to; start = scanner.end) {
      if (scanner.next() !== Token.Comment) continue;
      const text = source.slice(start + 2, scanner.end);
      const value = text.endsWith('*/') ? text.slice(0, -2) : text;
      items.push({ type: 'comment', value, start: reader.locate(start), end: reader.locate(scanner.end) });
    }
  }

  let gapStart = firstTokenOffset(source);
  while (reader.next()) {
    const { property, value, important, start, end } = reader;
    addComments(gapStart, start);
    items.push({
      type: 'declaration',
      property,
      value,
      important,
      start: reader.locate(start),
      end: reader.locate(end),
    });
    gapStart = end;
  }
  addComments(gapStart, source.length);
  return items;
}
