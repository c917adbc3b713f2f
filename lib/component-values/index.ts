export { parseAnPlusB } from './an-plus-b.js';
export type { ComponentValue } from './component-value.js';
export { parseComponentValues } from './parse.js';
export {
  parseBlockContents,
  parseDeclaration,
  parseRules,
  type AtRule,
  type Declaration,
  type InvalidRule,
  type QualifiedRule,
} from './rules.js';
export { serialize } from './serialize.js';
