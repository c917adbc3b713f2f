import { checkSheet } from './check-sheet.js';
import { checkOptions } from './check-options.js';
import type { Diagnostic, Report, ValidateOptions } from './types.js';

export function toReport(diagnostics: Diagnostic[]): Report {
  return { valid: !diagnostics.some(({ severity }) => severity === 'error'), diagnostics };
}

/**
 * Says what a browser will drop from a stylesheet, and why. Bytes are decoded as a browser decodes them. Bad CSS never
 * throws; a bad option throws a `TypeError`.
 *
 * @example
 * const { valid, diagnostics } = validate('a { colr: red }');
 * // diagnostics[0]: { rule: 'unknown-property', suggestion: 'color', line: 1, column: 5, … }
 */
export function validate(source: string | Uint8Array, options: ValidateOptions = {}): Report {
  checkOptions(options);
  return toReport(checkSheet(source, options).diagnostics());
}
