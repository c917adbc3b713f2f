export type { ParseFunction } from './create-parse.js';
export type { ParseOptions, TokenIterateContext } from './options.js';
export { parse, parse as default } from './parse.js';
export type { SyntaxParseError } from './syntax-error.js';
