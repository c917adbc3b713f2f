import type { Rule } from '../rule.js';
import { describeSelectorError } from '../selector-error.js';

/** An invalid argument of `:is()` or `:where()`. https://drafts.csswg.org/selectors/#forgiving-selector */
export const ignoredSelector: Rule = {
  severity: 'warning',
  advisory: true,
  selector(item, sheet) {
    if (item.forgiven.length === 0) return undefined;
    return item.forgiven.map((error) => {
      const finding = describeSelectorError(error, item, sheet);
      return { ...finding, message: `${finding.message}. Browsers skip this argument and keep the rule` };
    });
  },
};
