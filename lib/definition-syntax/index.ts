export { generate, type DSGenerateDecorateFn, type DSGenerateOptions } from './generate.js';
export type * from './nodes.js';
export { parse } from './parse.js';
export { createSyntaxError as SyntaxError, type DefinitionSyntaxError } from './syntax-error.js';
export { walk, type DSWalkEnterOrLeaveFn, type DSWalkOptions } from './walk.js';
