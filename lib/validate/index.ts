export { validateWithImports } from './imports/validate-with-imports.js';
export type { RuleName } from './rule-table.js';
export type { Diagnostic, ImportOptions, NetworkLimits, Report, Severity, ValidateOptions } from './types.js';
export { validate } from './validate.js';
