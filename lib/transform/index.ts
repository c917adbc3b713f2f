export { LimitError } from '../tokenizer/limits.js';
export type {
  CSSModulesConfig,
  CustomAtRuleDefinition,
  CustomAtRules,
  DependencyOptions,
  Drafts,
  NonStandard,
  PseudoClasses,
  TransformAttributeOptions,
  TransformOptions,
} from './options.js';
export type * from './result.js';
export { Features } from './targets/features.js';
export { browserslistToTargets, type Targets } from './targets/targets.js';
export { transform, transformStyleAttribute } from './transform.js';
export { composeVisitors } from './visitors/compose.js';
export { namedColors, type ColorTable, type NamedColorsOptions } from './visitors/named-colors.js';
export type {
  Visit,
  VisitContext,
  Visitor,
  VisitorFunction,
  VisitorOptions,
  VisitorResult,
} from './visitors/visitor.js';
