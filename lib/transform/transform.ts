import { PassContext } from './context.js';
import { minifyWhileParsing } from './minify/index.js';
import type { TransformAttributeOptions, TransformOptions } from './options.js';
import { printStyleAttribute, toBytes } from './print/print.js';
import { parseStyleAttribute } from './read/read.js';
import type { TransformAttributeResult, TransformResult } from './result.js';
import {
  dependenciesOf,
  finish,
  needsPositions,
  onlyMinifies,
  readStyleSheet,
  runFilePasses,
  runSheetPasses,
} from './stages.js';

/**
 * Compiles one stylesheet: runs visitors, lowers it for the targets, minifies it and maps it, as the options ask.
 * The result's `code` and `map` are strings if `code` is one, and otherwise bytes.
 *
 * @throws A `TransformError` for a syntax error, unless `errorRecovery` is on, and a `LimitError` past a limit.
 * @example
 * const { code } = transform({ filename: 'a.css', code: 'a { color: #ff0000 }', minify: true }); // 'a{color:red}'
 */
export function transform(options: TransformOptions<string>): TransformResult<string>;
export function transform(options: TransformOptions<Uint8Array>): TransformResult<Uint8Array>;
export function transform(options: TransformOptions): TransformResult;
export function transform(options: TransformOptions): TransformResult {
  const context = new PassContext(options);
  const ruleTaker = onlyMinifies(options) ? minifyWhileParsing : undefined;
  const file = readStyleSheet(options.code, context.filename, context, { ruleTaker });
  runFilePasses(file, context);
  runSheetPasses(file.ast, context);
  return finish(file.ast, file, context, typeof options.code !== 'string');
}

/**
 * Compiles the declarations of a `style` attribute. The result is CSS, not yet escaped for HTML.
 *
 * @example
 * transformStyleAttribute({ code: 'color: #ff0000; margin: 0px 0px', minify: true }).code; // 'color:red;margin:0'
 */
export function transformStyleAttribute(options: TransformAttributeOptions<string>): TransformAttributeResult<string>;
export function transformStyleAttribute(
  options: TransformAttributeOptions<Uint8Array>,
): TransformAttributeResult<Uint8Array>;
export function transformStyleAttribute(options: TransformAttributeOptions): TransformAttributeResult;
export function transformStyleAttribute(options: TransformAttributeOptions): TransformAttributeResult {
  // Callers share one object of options with `transform`, and these two make sense only for a stylesheet.
  const context = new PassContext({ ...options, cssModules: undefined, additionalData: undefined });
  const file = parseStyleAttribute(options.code, context, { positions: needsPositions(context.options) });
  runFilePasses(file, context);
  runSheetPasses(file.ast, context);
  const css = printStyleAttribute(file.ast, context);
  return {
    code: typeof options.code === 'string' ? css : toBytes(css),
    dependencies: dependenciesOf(context),
    warnings: context.warnings,
  };
}
