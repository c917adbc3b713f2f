export { compareSpecificity, specificity, type Specificity, type SpecificityOptions } from './specificity.js';
