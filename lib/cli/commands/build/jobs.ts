import { statSync } from 'node:fs';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UsageError } from '../../command.js';
import { expandInputs } from '../../expand-inputs.js';
import { STDIN } from '../../read-input.js';

/** One input, and the file that its CSS goes to, or null for standard output. */
export interface Job {
  readonly input: string;
  readonly output: string | null;
}

/** The jobs of a command line, and a message for each operand that gave no file. */
export interface Plan {
  jobs: Job[];
  failures: string[];
}

function isWithin(folder: string, path: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}

function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    return false;
  }
}

/** The folder that an operand names or lies in. For a glob, that is the part before its first wildcard. */
function folderOf(operand: string): string {
  let folder = resolve(operand);
  while (!isFolder(folder) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

function commonFolder(folders: string[]): string {
  let [common] = folders;
  for (const folder of folders)
    while (!isWithin(common, folder) && common !== dirname(common)) common = dirname(common);
  return common;
}

/** Outputs keep their places below the folder that holds all the operands. */
function jobsInto(folder: string, operands: string[], paths: string[]): Job[] {
  if (paths.includes(STDIN)) throw new UsageError('Standard input has no name for --output-dir: use --output-file.');
  const sources = operands.map(folderOf);
  const root = commonFolder([...sources, ...paths.map((path) => dirname(resolve(path)))]);
  // A search of the folder around the output would find the last build.
  const skipsOutput = !sources.some((source) => isWithin(folder, source));
  return paths
    .filter((input) => !(skipsOutput && isWithin(folder, input)))
    .map((input) => ({ input, output: join(folder, relative(root, input)) }));
}

/** Finds the inputs, and gives each its output. */
export async function planJobs(
  operands: string[],
  { file, folder }: { file: string | undefined; folder: string | undefined },
): Promise<Plan> {
  const { paths, failures } = await expandInputs(operands);
  if (folder !== undefined) return { jobs: jobsInto(folder, operands, paths), failures };
  if (paths.length > 1)
    throw new UsageError(
      `There are ${paths.length} inputs: give --output-dir, or import them from one file and use --bundle.`,
    );
  // With an operand missing, the one output would be another than the one that was meant.
  return { jobs: failures.length > 0 ? [] : paths.map((input) => ({ input, output: file ?? null })), failures };
}
