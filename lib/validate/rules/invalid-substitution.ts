import { describeMismatch } from '../mismatch.js';
import { quote } from '../range.js';
import type { Rule } from '../rule.js';

/** A value with `var()` or its kin that is invalid whatever is substituted. */
export const invalidSubstitution: Rule = {
  severity: 'warning',
  declaration(item, sheet) {
    const mismatch = item.substitutionMismatch;
    if (mismatch === null) return undefined;
    const subject = `No substitution can make this value valid for ${quote(item.name)}`;
    return describeMismatch(sheet, subject, item.value, mismatch, (text) => item.errorFor(text));
  },
};
