import { pseudoClassNames, pseudoElementNames } from '../../lexer/selector/pseudos.js';
import { canonicalName } from '../../tokenizer/compare.js';
import type { Rule } from '../rule.js';
import { describeSelectorError } from '../selector-error.js';

/** A pseudo-class or pseudo-element that no spec and no browser has. */
export const unknownPseudo: Rule = {
  severity: 'error',
  selector(item, sheet) {
    const { error } = item;
    if (error?.kind !== 'unknown-pseudo-class' && error?.kind !== 'unknown-pseudo-element') return undefined;
    const finding = describeSelectorError(error, item, sheet);
    const { node } = error;
    if (node?.type !== 'PseudoClassSelector' && node?.type !== 'PseudoElementSelector') return finding;
    const isClass = node.type === 'PseudoClassSelector';
    const suffix = node.children ? '()' : '';
    const name = canonicalName(node.name) + suffix;
    if ((isClass ? pseudoElementNames() : pseudoClassNames()).has(name)) {
      return { ...finding, suggestion: `${isClass ? '::' : ':'}${name}` };
    }
    const near = sheet.nearestName(error.kind, name, isClass ? pseudoClassNames : pseudoElementNames);
    return { ...finding, suggestion: near?.endsWith(suffix) ? near.slice(0, near.length - suffix.length) : near };
  },
};
