export { SelectorError, type SelectorErrorKind } from '../lexer/selector/selector-error.js';
export type { Adapter, AdapterAttribute } from './adapter.js';
export { matches, select, selectAll, type SelectOptions } from './select.js';
export { compareSpecificity, specificity, type Specificity, type SpecificityOptions } from './specificity.js';
