import { descriptorsOf } from '../declaration-item.js';
import { quote } from '../range.js';
import type { Rule } from '../rule.js';

/** A name that the enclosing at-rule does not take. */
export const unknownDescriptor: Rule = {
  severity: 'error',
  declaration(item, sheet) {
    if (item.known || item.kind !== 'descriptor') return undefined;
    const { atrule } = item.place;
    const suggestion = sheet.nearestName(`@${atrule}`, item.name, () => Object.keys(descriptorsOf(sheet, atrule)));
    return { ...item.nameRange, message: `@${atrule} has no descriptor ${quote(item.node.property)}`, suggestion };
  },
};
