import type { SelectorError } from '../lexer/selector/selector-error.js';
import { rangeOf, tokensIn } from './range.js';
import type { Finding, SelectorItem } from './rule.js';
import type { Sheet } from './sheet.js';

/** The lexer's error as a finding, worded as the other findings are. */
export function describeSelectorError(error: SelectorError, { node }: SelectorItem, sheet: Sheet): Finding {
  const whole = rangeOf(node);
  const range = error.loc ? { start: error.loc.start.offset, end: error.loc.end.offset } : whole;
  if (error.kind !== 'syntax' || error.node?.type !== 'Raw')
    return { ...range, message: error.message.replaceAll('`', '"') };
  // The parser's own message names what it tried last, which says little.
  const text = rangeOf(error.node);
  const wrong = tokensIn(sheet.css, text).find(({ end }) => end > range.start);
  if (wrong === undefined) return { ...text, message: `Invalid selector: ${sheet.quote(text)} is incomplete` };
  return { ...wrong, message: `Invalid selector: unexpected ${sheet.quote(wrong)}` };
}
