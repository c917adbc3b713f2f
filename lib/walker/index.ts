export type * from './types.js';
export { find, findAll, findLast, walk, walk as default } from './walk.js';
