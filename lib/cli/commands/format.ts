import { formatStylesheet } from '../../edit/format.js';
import { defineCommand, ExitStatus, FileError, UsageError } from '../command.js';
import { expandInputs } from '../expand-inputs.js';
import { printProblems, toProblem } from '../problems.js';
import { readInput, STDIN } from '../read-input.js';
import { printFailure, safeName } from '../terminal.js';
import { encodeLike, writeAtomically } from '../write-output.js';

const MAX_INDENT = 16;

async function formatFile(path: string, indent: string, action: 'print' | 'check' | 'write'): Promise<ExitStatus> {
  const input = await readInput(path);
  let formatted: string;
  try {
    formatted = formatStylesheet(input.css, indent);
  } catch (error) {
    printProblems([toProblem(error, input.name)], input.css);
    return ExitStatus.Problems;
  }
  if (action === 'print') process.stdout.write(encodeLike(formatted, input));
  if (action === 'print' || formatted === input.css) return ExitStatus.Fine;
  if (action === 'write') writeAtomically(path, encodeLike(formatted, input));
  process.stdout.write(`${safeName(input.name)}\n`);
  return action === 'check' ? ExitStatus.Problems : ExitStatus.Fine;
}

export const command = defineCommand({
  operands: '[files]',
  details: 'Every comment is kept. A file with a syntax error is left as it is.',
  options: {
    write: { description: 'Rewrite the files, and list those that changed' },
    check: { description: 'List the files that would change, and exit with 1 if there are any' },
    indent: { value: 'n', integer: true, description: 'Spaces for each level (default: 2)' },
    tabs: { description: 'Indent with tabs' },
    ignore: { value: 'glob', multiple: true, description: 'Skip the files that match' },
  },
  examples: [
    ['site.css', 'Print one file, formatted'],
    ['src --write', 'Format every stylesheet under src'],
    ['src --check', 'Fail in CI if one is not formatted'],
  ],
  async run(operands, { write, check, indent = 2, tabs, ignore }) {
    if (write && check) throw new UsageError('Give --write or --check, not both.');
    if (indent > MAX_INDENT) throw new UsageError(`--indent is at most ${MAX_INDENT}.`);
    const { paths, failures } = await expandInputs(operands, ignore);
    const action = write ? 'write' : check ? 'check' : 'print';
    if (write && paths.includes(STDIN)) throw new UsageError('--write needs files, not standard input.');
    if (action === 'print' && paths.length > 1) throw new UsageError('With several files, give --write or --check.');
    for (const failure of failures) printFailure(failure);
    let status = failures.length > 0 ? ExitStatus.Failure : ExitStatus.Fine;
    for (const path of paths) {
      try {
        status = Math.max(status, await formatFile(path, tabs ? '\t' : ' '.repeat(indent), action));
      } catch (error) {
        if (!(error instanceof FileError)) throw error;
        printFailure(error.message);
        status = ExitStatus.Failure;
      }
    }
    return status;
  },
});
