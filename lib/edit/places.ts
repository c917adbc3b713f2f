// The text between the items of a block, shared out among them.
import type { CssNode } from '../ast/nodes.generated.js';
import { findWhiteSpaceEnd } from '../tokenizer/consume.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';
import { spanOf, type Origin } from './origin.js';

/** An item's surroundings, in the order of the text: `space`, `comments`, the item, `semicolon`, `remark`. */
export interface Place {
  space: string;
  /** The comments above the item, and the white space after them. */
  comments: string;
  /** The item's `;`, with any white space before it. */
  semicolon: string;
  /** The comments that end the item's line. */
  remark: string;
}

export const hasLineEnd = (text: string): boolean => /[\r\n\f]/.test(text);

function splitGap(gap: string, isLast: boolean): [semicolon: string, remark: string, rest: string] {
  const scanner = new Scanner(gap, 0);
  let semicolonEnd = 0;
  let remarkEnd = 0;
  let endsLine = false;
  for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
    if (type === Token.Semicolon && semicolonEnd === 0) {
      semicolonEnd = remarkEnd = scanner.end;
      endsLine = false;
    } else if (type === Token.WhiteSpace) {
      endsLine ||= hasLineEnd(gap.slice(start, scanner.end));
    } else if (!endsLine && gap.endsWith('*/', scanner.end)) {
      remarkEnd = scanner.end;
    }
  }
  if (!endsLine && !isLast) remarkEnd = semicolonEnd;
  return [gap.slice(0, semicolonEnd), gap.slice(semicolonEnd, remarkEnd), gap.slice(remarkEnd)];
}

/** The places of the items between `start` and `end`, and the text after the last. */
export function readPlaces(origin: Origin, start: number, end: number): { places: Place[]; tail: string } {
  const { text } = origin.source;
  const items = origin.fields.children as CssNode[];
  let rest = text.slice(start, items.length > 0 ? spanOf(items[0]).start : end);
  const places = items.map((item, index) => {
    const isLast = index === items.length - 1;
    const spaceEnd = findWhiteSpaceEnd(rest, 0);
    const [space, comments] = [rest.slice(0, spaceEnd), rest.slice(spaceEnd)];
    const [semicolon, remark, after] = splitGap(
      text.slice(spanOf(item).end, isLast ? end : spanOf(items[index + 1]).start),
      isLast,
    );
    rest = after;
    return { space, comments, semicolon, remark };
  });
  return { places, tail: rest };
}
