import type { TransformError, TransformResult, Warning } from '../../../transform/result.js';
import { realPath } from '../../../validate/imports/node-files.js';
import { ExitStatus, FileError, UsageError } from '../../command.js';
import { printProblems, toProblem, type Problem } from '../../problems.js';
import { nameOf } from '../../read-input.js';
import { printFailure } from '../../terminal.js';
import { writeAtomically } from '../../write-output.js';
import { compile, Sources, type Settings } from './compile.js';
import type { Job } from './jobs.js';
import { outputsOf, standardOutputOf } from './outputs.js';

/** One job's run. */
export interface Build {
  readonly job: Job;
  readonly sources: Sources;
  status: ExitStatus;
}

function print(problems: Problem[], sources: Sources): void {
  const byFile = new Map<string, Problem[]>(problems.map(({ file = '' }) => [file, []]));
  for (const problem of problems) byFile.get(problem.file ?? '')!.push(problem);
  for (const [file, found] of byFile) printProblems(found, sources.textOf(file));
}

function fail(build: Build, error: unknown): void {
  if (error instanceof TypeError && error.message.includes('CSS modules pattern'))
    throw new UsageError(`${error.message}.`);
  if (error instanceof FileError) printFailure(error.message);
  else print([toProblem(error, nameOf(build.job.input))], build.sources);
  const isUndecodable = (error as Partial<TransformError>).data?.type === 'InvalidEncoding';
  build.status = error instanceof FileError || isUndecodable ? ExitStatus.Failure : ExitStatus.Problems;
}

function reportWarnings(warnings: Warning[], { sources }: Build): void {
  const problems = warnings.map(({ message, loc: { filename: file, ...place } }): Problem => ({
    severity: 'warning',
    message,
    file,
    ...place,
  }));
  print(problems, sources);
}

/** `claimed` holds the files that this run reads or has written, each with the reason not to write it. */
function write({ output }: Job, result: TransformResult, claimed: Map<string, string>, { overwrite }: Settings): void {
  if (output === null) return void process.stdout.write(standardOutputOf(result));
  const outputs = outputsOf(output, result);
  for (const { path, replacesStranger } of outputs) {
    const stranger =
      replacesStranger && !overwrite ? 'it holds no CSS module exports. Pass --overwrite to replace it' : undefined;
    const reason = claimed.get(realPath(path)) ?? stranger;
    if (reason) throw new FileError(`Will not write ${path}: ${reason}`);
    claimed.set(realPath(path), 'another output has that name');
  }
  for (const { path, contents } of outputs) writeAtomically(path, contents);
}

/**
 * Runs the jobs and reports on each. Nothing is written until every input is read, since one job's output may be a
 * file that another imports. `others` are earlier builds, whose inputs are spared too.
 */
export async function buildAll(
  jobs: readonly Job[],
  settings: Settings,
  others: readonly Build[] = [],
): Promise<Build[]> {
  const builds = jobs.map((job): Build => ({ job, sources: new Sources(), status: ExitStatus.Fine }));
  const results = new Map<Build, TransformResult>();
  for (const build of builds) {
    try {
      const result = await compile(build.job, settings, build.sources);
      reportWarnings(result.warnings, build);
      results.set(build, result);
    } catch (error) {
      fail(build, error);
    }
  }

  const inputs = new Set([...builds, ...others].flatMap(({ sources }) => [...sources.versions.keys()]));
  const spared = settings.overwrite ? [] : [...inputs];
  const claimed = new Map(spared.map((path) => [realPath(path), 'it is an input. Pass --overwrite to replace it']));
  for (const [build, result] of results) {
    try {
      write(build.job, result, claimed, settings);
    } catch (error) {
      fail(build, error);
    }
  }
  return builds;
}
