import type { SelectorError } from '../lexer/selector/selector-error.js';
import { rangeOf } from './range.js';
import type { Finding, SelectorItem } from './rule.js';

/** The lexer's error as a finding. One with no extent of its own runs to the end of the selector. */
export function describeSelectorError(error: SelectorError, { node }: SelectorItem): Finding {
  const whole = rangeOf(node);
  const { start, end } = error.loc ? { start: error.loc.start.offset, end: error.loc.end.offset } : whole;
  if (start >= whole.end) return { ...whole, message: error.message };
  return { start, end: end > start ? end : whole.end, message: error.message };
}
