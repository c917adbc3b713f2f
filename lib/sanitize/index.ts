export { LimitError } from '../tokenizer/limits.js';
export type * from './options.js';
export { sanitize, sanitizeAst, sanitizeDeclarations } from './sanitize.js';
