import { describeMismatch } from '../mismatch.js';
import { quote, rangeOf, tokensIn } from '../range.js';
import type { Rule } from '../rule.js';
import { isInProfile } from './profile.js';

/** A value that the property's or descriptor's grammar does not allow. */
export const invalidValue: Rule = {
  severity: 'error',
  declaration(item, sheet) {
    const { mismatch, value } = item;
    if (mismatch === null || isInProfile(item, sheet)) return undefined;
    const name = quote(item.name);
    if (tokensIn(sheet.css, value).length === 0) return { ...rangeOf(item.node), message: `${name} has no value` };
    return describeMismatch(sheet, `Invalid value for ${name}`, value, mismatch, (text) => item.errorFor(text));
  },
};
