import { headOf, quote } from '../range.js';
import type { Rule } from '../rule.js';

/** An at-rule that no spec and no browser has. */
export const unknownAtRule: Rule = {
  severity: 'error',
  atrule({ node, name, known }, sheet) {
    if (known) return undefined;
    const suggestion = sheet.nearestName('at-rule', name, () => Object.keys(sheet.lexer.atrules));
    return { ...headOf(node, node.name.length + 1), message: `Unknown at-rule ${quote(`@${node.name}`)}`, suggestion };
  },
};
