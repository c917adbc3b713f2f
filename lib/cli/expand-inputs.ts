import { readdirSync, statSync, type Stats } from 'node:fs';
import { join, posix, relative, resolve, sep } from 'node:path';
import { describeFileError, realPath } from '../validate/imports/node-files.js';
import { UsageError } from './command.js';
import { STDIN } from './read-input.js';

const GLOB_CHARACTERS = /[*?[{(]/;
const SKIPPED_FOLDERS = ['node_modules', '.git'];

type OnFailure = (path: string, message: string) => void;

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/** The crawler passes over a folder that it may not read, whose files would then seem to be fine. */
function reportingReader(fail: OnFailure): typeof readdirSync {
  return ((folder: string, options: { withFileTypes: true }) => {
    try {
      return readdirSync(folder, options);
    } catch (error) {
      const { code } = error as NodeJS.ErrnoException;
      const path = relative('', folder);
      if (code === 'EACCES' || code === 'EPERM') fail(path, `Cannot read ${path}: ${describeFileError(error)}`);
      throw error;
    }
  }) as typeof readdirSync;
}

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

async function expandOperand(operand: string, fail: OnFailure): Promise<string[]> {
  if (operand === STDIN) return [STDIN];
  const stats = statIfThere(operand);
  if (stats && !stats.isDirectory()) return [operand];
  const fs = { readdirSync: reportingReader(fail) };
  const found = stats
    ? (await findFiles('**/*.css', { fs, cwd: operand, dot: true, caseSensitiveMatch: false })).map((file) =>
        join(operand, file),
      )
    : await findFiles(posix.normalize(withSlashes(relative('', operand))), { fs });
  if (found.length === 0) throw new Error(stats ? `No .css file in ${operand}` : `No file matches ${operand}`);
  return found;
}

async function ignoring(patterns: string[]): Promise<(path: string) => boolean> {
  if (patterns.length === 0) return () => false;
  const { globSync } = await import('tinyglobby');
  const ignored = new Set(
    globSync(patterns, { dot: true, ignore: SKIPPED_FOLDERS.map((name) => `**/${name}/**`) }).map((path) =>
      resolve(path),
    ),
  );
  return (path) => ignored.has(resolve(path));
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
  const fail: OnFailure = (path, message) => {
    failed.push(path);
    failures.push(message);
  };
  for (const operand of orStdin(operands)) {
    try {
      for (const path of await expandOperand(operand, fail)) {
        const key = path === STDIN ? STDIN : realPath(path);
        // Of a file's names, the shortest is the one that passes through no link to a parent folder.
        if (path.length < (paths.get(key)?.length ?? Infinity)) paths.set(key, path);
      }
    } catch (error) {
      fail(operand, (error as Error).message);
    }
  }
  return { paths: [...paths.values()].filter((path) => !isIgnored(path)), failures, failed };
}

/** The path for a command that takes one file or standard input. */
export function singleInput(operands: string[]): string {
  if (operands.length > 1) throw new UsageError(`This command takes one file, not ${operands.length}.`);
  return orStdin(operands)[0];
}
