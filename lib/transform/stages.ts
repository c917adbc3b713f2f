import type { StyleSheet } from '../ast/nodes.generated.js';
import { withinStack } from '../tokenizer/within-stack.js';
import type { FilePass, Pass, PassContext, Positions, Root, SourceFile } from './context.js';
import type { CommonOptions } from './options.js';
import { filePasses, sheetPasses } from './passes.js';
import { printStyleSheet, toBytes } from './print/print.js';
import { parseStyleSheet, type ReadOptions } from './read/read.js';
import type { Dependency, TransformResult } from './result.js';

// The stages of a compilation, in order. `transform` calls each once; the bundler calls the first two for each file.

/** The positions that the options call for. */
export function needsPositions(options: CommonOptions): Positions {
  const needs = [...filePasses, ...sheetPasses].map((pass) => pass.enabled(options) && pass.needsPositions);
  if (options.sourceMap || needs.includes(true)) return true;
  return options.customAtRules || needs.includes('rules') ? 'rules' : false;
}

/** Whether a tree of standard syntax, without positions, goes to the minifier and to no other pass. */
export function onlyMinifies(options: CommonOptions): boolean {
  const enabled = [...filePasses, ...sheetPasses].filter((pass) => pass.enabled(options));
  return enabled.length === 1 && Boolean(options.minify) && !options.nonStandard && !needsPositions(options);
}

function runPasses<Subject>(passes: ReadonlyArray<Pass<Subject>>, subject: Subject, context: PassContext): void {
  for (const pass of passes) {
    if (pass.enabled(context.options)) withinStack(() => pass.run(subject, context));
  }
}

/** Decodes and parses one file, reports its syntax errors, and adds it to `context.files`. */
export function readStyleSheet(
  code: string | Uint8Array,
  filename: string,
  context: PassContext,
  options: ReadOptions = {},
): SourceFile<StyleSheet> {
  const positions = options.positions || needsPositions(context.options);
  return withinStack(() => parseStyleSheet(code, filename, context, { ...options, positions }));
}

/** Runs the passes that see one file at a time. */
export function runFilePasses(file: SourceFile, context: PassContext, passes: readonly FilePass[] = filePasses): void {
  const outer = context.filename;
  context.filename = file.filename;
  runPasses(passes, file, context);
  context.filename = outer;
}

/** Runs the passes that see the whole output. */
export function runSheetPasses(root: Root, context: PassContext): void {
  runPasses(sheetPasses, root, context);
}

/** The `dependencies` of a result. */
export function dependenciesOf({ options, dependencies }: PassContext): Dependency[] | null {
  return options.analyzeDependencies || dependencies.length > 0 ? dependencies : null;
}

/** Prints the output and gathers the result. The exports are those of `entry`. */
export function finish(root: Root, entry: SourceFile, context: PassContext, asBytes: boolean): TransformResult {
  const { css, map } = withinStack(() => printStyleSheet(root, context));
  return {
    code: asBytes ? toBytes(css) : css,
    map: asBytes && map !== null ? toBytes(map) : map,
    exports: entry.exports,
    references: entry.references,
    dependencies: dependenciesOf(context),
    warnings: context.warnings,
  };
}
