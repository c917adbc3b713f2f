export type { InlineOptions } from './declaration-reader.js';
export { objectify, type ObjectifyOptions } from './objectify.js';
export { parseInline, type InlineComment, type InlineDeclaration } from './parse-inline.js';
export { mergeInline, stringifyInline, type StyleObject } from './stringify.js';
