import type { MediaQuery } from '../../ast/nodes.generated.js';
import { asciiLowerCase, canonicalName } from '../../tokenizer/compare.js';
import { rangeOf } from '../range.js';
import type { Rule } from '../rule.js';

function canMatch({ modifier, mediaType, condition }: MediaQuery, medium: string): boolean {
  const type = canonicalName(mediaType ?? 'all');
  const isMedium = type === 'all' || type === medium;
  return modifier === 'not' ? !isMedium || condition !== null : isMedium;
}

/** An `@media` or `@import` that never applies to the `medium` option. */
export const medium: Rule = {
  severity: 'warning',
  advisory: true,
  atrule({ node, name }, sheet) {
    const wanted = asciiLowerCase(sheet.options.medium ?? 'all');
    if (wanted === 'all' || (name !== 'media' && name !== 'import')) return undefined;
    const list = node.prelude?.type === 'AtrulePrelude' ? node.prelude.children.last : null;
    if (list?.type !== 'MediaQueryList' || list.children.isEmpty) return undefined;
    if (list.children.some((query) => query.type !== 'MediaQuery' || canMatch(query, wanted))) return undefined;
    return { ...rangeOf(list), message: `${sheet.quote(rangeOf(list))} never applies to the medium "${wanted}"` };
  },
};
