import { isCustomProperty } from '../../ast/names.js';
import { queryFeatures } from '../../lexer/features.js';
import { describeKind } from '../query-items.js';
import type { Rule } from '../rule.js';

/** A media or container feature that no spec and no browser has. A query that tests one never matches. */
export const unknownMediaFeature: Rule = {
  severity: 'error',
  feature({ name, kind }, sheet) {
    const features = queryFeatures(kind);
    if (name === null || features.has(name.text) || (kind === 'media' && isCustomProperty(name.text))) return undefined;
    const suggestion = sheet.nearestName(`${kind} feature`, name.text, () =>
      [...features.keys()].filter((known) => !known.includes('-moz-')),
    );
    return { ...name, message: `Unknown ${describeKind(kind)} ${sheet.quote(name)}`, suggestion };
  },
};
