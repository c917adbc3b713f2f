import { elementRelativeUnits } from '../../../data/relative-units.js';
import { Token } from '../../tokenizer/token-type.js';
import { descriptorValues } from '../descriptors.js';
import { checkRange } from '../mismatch.js';
import { isSubstitution, nameIn, quote, rangeOf, tokensIn, unitIn, type SourceToken } from '../range.js';
import { registrationOf } from '../registrations.js';
import type { Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

/** https://drafts.css-houdini.org/css-properties-values-api/#computationally-independent */
function dependsOnElement(token: SourceToken, isUniversal: boolean, { css }: Sheet): boolean {
  if (token.type !== Token.Dimension) return isSubstitution(css, token);
  return !isUniversal && elementRelativeUnits.includes(unitIn(css, token));
}

/** An `@property` whose `initial-value` does not fit its `syntax`, which makes the whole rule invalid. */
export const invalidInitialValue: Rule = {
  severity: 'error',
  atruleBlock({ node, name }, sheet) {
    if (name !== 'property') return undefined;
    const value = descriptorValues(node).get('initial-value');
    const registration = registrationOf(node, sheet);
    if (value === undefined || registration === undefined) return undefined;
    const { grammar, syntax, isUniversal } = registration;
    const range = rangeOf(value);
    const tokens = tokensIn(sheet.css, range);
    const isCssWide = tokens.length === 1 && sheet.lexer.cssWideKeywords.includes(nameIn(sheet.css, tokens[0]));
    const dependent = isCssWide ? tokens[0] : tokens.find((token) => dependsOnElement(token, isUniversal, sheet));
    if (dependent)
      return {
        ...dependent,
        message: `An initial value cannot depend on the element, as ${sheet.quote(dependent)} does`,
      };
    const subject = `The initial value does not fit the syntax ${quote(syntax)}`;
    return isUniversal
      ? undefined
      : checkRange(sheet, subject, range, (text) => sheet.lexer.match(grammar, text).error);
  },
};
