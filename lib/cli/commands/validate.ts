import { checkOptions } from '../../validate/check-options.js';
import type { Diagnostic, ImportOptions } from '../../validate/types.js';
import { FileChecker, isWebAddress } from '../check-files.js';
import { defineCommand, ExitStatus, FileError, UsageError, type OptionSpecs, type OptionValues } from '../command.js';
import { expandInputs } from '../expand-inputs.js';
import { Progress } from '../progress.js';
import { reportFormats } from '../report-formats.js';
import { resolveTargets, targetOptions } from '../targets.js';
import { count, printFailure } from '../terminal.js';

const options = {
  format: { value: 'name', short: 'f', choices: ['text', 'json', 'github'], description: 'How to print the report' },
  rule: { value: 'name=level', multiple: true, description: 'Set a rule to off, warning or error' },
  quiet: { short: 'q', description: 'Report only errors' },
  'max-warnings': { value: 'n', integer: true, description: 'Fail if there are more warnings than this' },
  ignore: { value: 'glob', multiple: true, description: 'Leave out these files or folders' },
  'follow-imports': { description: 'Check the sheets that @import names too' },
  root: { value: 'folder', description: 'Where an import such as /css/a.css starts from' },
  'allow-network': { description: 'Fetch http: and https: URLs' },
  profile: { value: 'level', choices: ['latest', 'css2', 'css1'], description: 'The level of CSS to allow' },
  medium: { value: 'type', description: 'Warn of rules for other media, such as print' },
  ...targetOptions,
  context: { value: 'kind', choices: ['stylesheet', 'declarationList'], description: 'What the text is' },
  'stdin-filename': { value: 'path', description: 'The name to report standard input under' },
} as const satisfies OptionSpecs;

interface Failure {
  file: string;
  message: string;
}

type Flags = OptionValues<typeof options>;

function readRule(setting: string): [string, string] {
  const [name, level, ...rest] = setting.split(/[=:]/);
  if (level === undefined || rest.length > 0) throw new UsageError(`--rule takes name=level, not "${setting}".`);
  return [name, level];
}

function toOptions(flags: Flags): ImportOptions {
  const { profile, medium, context, root } = flags;
  const rules = Object.fromEntries(flags.rule.flatMap((list) => list.split(',')).map(readRule));
  const result = {
    profile,
    medium,
    context,
    root,
    rules,
    targets: resolveTargets(flags, flags['stdin-filename']),
    filename: flags['stdin-filename'],
    allowNetwork: flags['allow-network'],
  };
  try {
    checkOptions(result);
  } catch (error) {
    throw new UsageError((error as Error).message);
  }
  return result;
}

async function listInputs(operands: string[], flags: Flags): Promise<{ paths: string[]; failures: Failure[] }> {
  const urls = operands.filter(isWebAddress);
  if (urls.length > 0 && !flags['allow-network']) throw new UsageError('A URL needs --allow-network.');
  const local = operands.filter((operand) => !isWebAddress(operand));
  if (urls.length > 0 && local.length === 0) return { paths: urls, failures: [] };
  const { paths, failures, failed } = await expandInputs(local, flags.ignore);
  return { paths: [...paths, ...urls], failures: failures.map((message, index) => ({ file: failed[index], message })) };
}

/** In JSON, a file that was not read must not pass for a valid one. */
function toDiagnostic({ message, file }: Failure): Diagnostic {
  return { rule: 'unreadable-file', severity: 'error', message, file, line: 1, column: 1, endLine: 1, endColumn: 1 };
}

async function run(operands: string[], flags: Flags): Promise<ExitStatus> {
  const checker = new FileChecker(toOptions(flags), flags['follow-imports']);
  const format = reportFormats[flags.format ?? 'text'];
  const { paths, failures } = await listInputs(operands, flags);
  const progress = new Progress(paths.length);
  const reports: Diagnostic[][] = [];
  let warnings = 0;

  for (const [index, path] of paths.entries()) {
    progress.update(index, path);
    try {
      for await (const sheet of checker.check(path)) {
        const all = sheet.diagnostics();
        const shown = flags.quiet ? all.filter(({ severity }) => severity === 'error') : all;
        warnings += all.filter(({ severity }) => severity === 'warning').length;
        reports.push(shown);
        if (shown.length === 0) continue;
        progress.clear();
        process.stdout.write(format.file(shown, sheet.css));
      }
    } catch (error) {
      if (!(error instanceof FileError)) throw error;
      failures.push({ file: path, message: error.message });
    }
  }
  progress.clear();

  const diagnostics = reports.flat();
  const unread = flags.format === 'json' ? failures.map(toDiagnostic) : [];
  process.stdout.write(format.end([...diagnostics, ...unread], reports.length));
  for (const { message } of failures) printFailure(message);
  const allowed = flags['max-warnings'] ?? Infinity;
  if (warnings > allowed) printFailure(`${count(warnings, 'warning')}, and --max-warnings allows ${allowed}`);
  if (failures.length > 0) return ExitStatus.Failure;
  return warnings > allowed || diagnostics.some(({ severity }) => severity === 'error')
    ? ExitStatus.Problems
    : ExitStatus.Fine;
}

export const command = defineCommand({
  operands: '[files, folders, globs, URLs or -]',
  details: 'An error is something that every browser drops or misreads. The rest is a warning.',
  options,
  examples: [
    ['src', 'Check every .css file under a folder'],
    ['main.css --follow-imports', 'Check a sheet and all that it imports'],
    ['"src/**/*.css" --format github --max-warnings 0', 'Annotate a pull request, and fail on warnings too'],
    ['src --rule hack=off --rule deprecated=error', 'Change what is reported'],
  ],
  run,
});
