export { LimitError } from '../tokenizer/limits.js';
export { bundle, bundleAsync } from './bundle.js';
export type * from './options.js';
