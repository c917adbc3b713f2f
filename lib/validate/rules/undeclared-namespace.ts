import type { Rule } from '../rule.js';
import { describeSelectorError } from '../selector-error.js';

/** A prefix, as in `svg|a`, that no `@namespace` declares. */
export const undeclaredNamespace: Rule = {
  severity: 'error',
  selector: (item, sheet) =>
    item.error?.kind === 'unknown-namespace' ? describeSelectorError(item.error, item, sheet) : undefined,
};
