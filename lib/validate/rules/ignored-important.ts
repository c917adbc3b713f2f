import { describePlace, withoutPrefix } from '../place.js';
import { rangeOf } from '../range.js';
import type { Rule } from '../rule.js';

/** `!important` where nothing cascades. https://drafts.csswg.org/css-animations/#keyframes */
export const ignoredImportant: Rule = {
  severity: 'error',
  declaration({ node, place, value }) {
    if (!node.important) return undefined;
    const cascades =
      place.holds !== 'descriptors' && place.holds !== 'entries' && withoutPrefix(place.atrule) !== 'keyframes';
    if (cascades) return undefined;
    const message = `Browsers drop a declaration with !important in ${describePlace(place)}`;
    return { start: value.end, end: rangeOf(node).end, message };
  },
};
