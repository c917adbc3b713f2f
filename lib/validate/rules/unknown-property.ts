import { descriptorsOf } from '../declaration-item.js';
import { quote } from '../range.js';
import type { Rule } from '../rule.js';

/** A property that no spec and no browser has. */
export const unknownProperty: Rule = {
  severity: 'error',
  declaration(item, sheet) {
    const { name, place } = item;
    if (item.known || item.kind !== 'property') return undefined;
    const suggestion = sheet.nearestName(`property in ${place.atrule}`, name, () => [
      ...Object.keys(sheet.lexer.properties).filter((known) => known !== '--*'),
      ...Object.keys(descriptorsOf(sheet, place.atrule)),
    ]);
    return { ...item.nameRange, message: `Unknown property ${quote(item.node.property)}`, suggestion };
  },
};
