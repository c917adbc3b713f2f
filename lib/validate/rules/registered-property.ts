import { checkRange } from '../mismatch.js';
import { isSubstitution, nameIn, quote, rangeOf, tokensIn } from '../range.js';
import { registrations } from '../registrations.js';
import type { Rule } from '../rule.js';

/** A custom property whose value contradicts its `@property` rule. */
export const registeredProperty: Rule = {
  severity: 'warning',
  declaration({ node, kind, name, value, place }, sheet) {
    const registration =
      kind === 'custom' && place.atrule !== 'function' ? sheet.once(registrations).get(name) : undefined;
    if (registration === undefined || registration.isUniversal) return undefined;
    const { css, lexer } = sheet;
    const tokens = tokensIn(css, value);
    const subject = `The value of ${quote(name)} does not fit its registered syntax ${quote(registration.syntax)}`;
    if (tokens.length === 0) return { ...rangeOf(node), message: `${subject}: it is empty` };
    if (tokens.length === 1 && lexer.cssWideKeywords.includes(nameIn(css, tokens[0]))) return undefined;
    const isDeferred = tokens.some((token) => isSubstitution(css, token));
    return isDeferred
      ? undefined
      : checkRange(sheet, subject, value, (text) => lexer.match(registration.grammar, text).error);
  },
};
