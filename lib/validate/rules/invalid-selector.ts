import { checkRange } from '../mismatch.js';
import { rangeOf } from '../range.js';
import type { Rule } from '../rule.js';
import { describeSelectorError } from '../selector-error.js';

/** A selector that makes a browser drop its rule or keyframe. */
export const invalidSelector: Rule = {
  severity: 'error',
  rule({ node, place }, sheet) {
    const { start } = rangeOf(node);
    const end = rangeOf(node.block).start;
    if (start === end) return { start, end: end + 1, message: 'This block has no selector' };
    if (place.holds !== 'keyframes') return undefined;
    const retry = (text: string): Error | null => sheet.lexer.match('<keyframe-selector>#', text).error;
    return checkRange(sheet, 'Invalid keyframe selector', { start, end }, retry);
  },
  selector: (item, sheet) => (item.error ? describeSelectorError(item.error, item, sheet) : undefined),
};
