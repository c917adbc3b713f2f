import { deprecatedMediaTypes, mediaTypes } from '../../lexer/features.js';
import { mediaTypeOf } from '../media-type.js';
import type { Rule } from '../rule.js';
import { suggest } from '../suggest.js';

/** A media type that nothing matches. */
export const unknownMediaType: Rule = {
  severity: 'error',
  mediaQuery({ node, atrule }, sheet) {
    const type = mediaTypeOf(node, sheet);
    if (type === null || mediaTypes.includes(type.text) || deprecatedMediaTypes.includes(type.text)) return undefined;
    if (atrule === 'custom-media' && (type.text === 'true' || type.text === 'false')) return undefined;
    return { ...type, message: `Unknown media type ${sheet.quote(type)}`, suggestion: suggest(type.text, mediaTypes) };
  },
};
