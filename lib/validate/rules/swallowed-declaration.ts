import { indentBefore } from '../lines.js';
import { quote, tokensIn } from '../range.js';
import type { Rule } from '../rule.js';
import { startsDeclaration } from '../second-declaration.js';

/** A custom property with no semicolon. It is valid, since its value may be anything, the next line included. */
export const swallowedDeclaration: Rule = {
  severity: 'warning',
  declaration({ kind, name, value, valueText }, sheet) {
    if (kind !== 'custom' || !valueText.includes(':')) return undefined;
    const next = tokensIn(sheet.css, value).find(
      ({ start }, index, tokens) => indentBefore(sheet.css, start) !== -1 && startsDeclaration(tokens, index, sheet),
    );
    return (
      next && {
        ...next,
        message: `${sheet.quote(next)} is part of the value of ${quote(name)}, as no semicolon ends that`,
      }
    );
  },
};
