import { statSync, type Stats } from 'node:fs';
import { join, posix, relative, sep } from 'node:path';
import { describeFileError, realPath } from '../validate/imports/node-files.js';
import { UsageError } from './command.js';
import { STDIN } from './read-input.js';

const GLOB_CHARACTERS = /[*?[{(]/;
const SKIPPED_FOLDERS = ['node_modules', '.git'];

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** Loaded on demand: most runs name their files. */
async function findFiles(pattern: string, options: import('tinyglobby').GlobOptions): Promise<string[]> {
  const { globSync } = await import('tinyglobby');
  const skipped = SKIPPED_FOLDERS.filter((name) => !pattern.split('/').includes(name));
  // A pattern that climbs out of the working folder matches only those that start as it does.
  const climb = /^(\.\.\/)*/.exec(pattern)![0];
  const ignore = skipped.map((name) => `${climb}**/${name}/**`);
  return globSync(pattern, { ...options, ignore, expandDirectories: false }).sort();
}

function statIfThere(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch (error) {
    if (GLOB_CHARACTERS.test(path)) return undefined;
    throw new Error(`Cannot read ${path}: ${describeFileError(error)}`, { cause: error });
  }
}

async function expandOperand(operand: string): Promise<string[]> {
  if (operand === STDIN) return [STDIN];
  const stats = statIfThere(operand);
  if (stats && !stats.isDirectory()) return [operand];
  const found = stats
    ? (await findFiles('**/*.css', { cwd: operand, dot: true, caseSensitiveMatch: false })).map((file) =>
        join(operand, file),
      )
    : await findFiles(posix.normalize(withSlashes(relative('', operand))), {});
  if (found.length === 0) throw new Error(stats ? `No .css file in ${operand}` : `No file matches ${operand}`);
  return found;
}

async function ignoring(patterns: string[]): Promise<(path: string) => boolean> {
  if (patterns.length === 0) return () => false;
  const { globSync } = await import('tinyglobby');
  const ignored = new Set(
    globSync(patterns, { dot: true, ignore: SKIPPED_FOLDERS.map((name) => `**/${name}/**`) }).map(realPath),
  );
  return (path) => ignored.has(realPath(path));
}

/** The operands, or standard input if there are none and it is not a terminal. */
function orStdin(operands: string[]): string[] {
  if (operands.length > 0) return operands;
  if (process.stdin.isTTY) throw new UsageError('No input: name a file, or - for standard input.');
  return [STDIN];
}

/**
 * Turns files, folders, globs and `-` into a list of paths, each once. An operand that yields nothing adds a message
 * to `failures` and itself to `failed`, and does not stop the rest. `ignore` holds globs and folders to leave out.
 */
export async function expandInputs(
  operands: string[],
  ignore: string[] = [],
): Promise<{ paths: string[]; failures: string[]; failed: string[] }> {
  const isIgnored = await ignoring(ignore);
  const paths = new Map<string, string>();
  const failures: string[] = [];
  const failed: string[] = [];
  for (const operand of orStdin(operands)) {
    try {
      for (const path of await expandOperand(operand)) {
        const key = path === STDIN ? STDIN : realPath(path);
        if (!paths.has(key) && !isIgnored(path)) paths.set(key, path);
      }
    } catch (error) {
      failures.push((error as Error).message);
      failed.push(operand);
    }
  }
  return { paths: [...paths.values()], failures, failed };
}

/** The path for a command that takes one file or standard input. */
export function singleInput(operands: string[]): string {
  if (operands.length > 1) throw new UsageError(`This command takes one file, not ${operands.length}.`);
  return orStdin(operands)[0];
}
