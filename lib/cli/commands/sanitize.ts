import { sanitize, sanitizeDeclarations } from '../../sanitize/sanitize.js';
import type { Removal, SanitizeOptions } from '../../sanitize/options.js';
import { defineCommand, ExitStatus, UsageError } from '../command.js';
import { singleInput } from '../expand-inputs.js';
import { printProblems, toProblem, type Problem } from '../problems.js';
import { readInput, STDIN } from '../read-input.js';
import { safeJson } from '../terminal.js';
import { writeAtomically } from '../write-output.js';

const namesIn = (lists: readonly string[] | undefined): string[] | undefined =>
  lists?.length ? lists.flatMap((list) => list.split(',').map((name) => name.trim())) : undefined;

/** Compares parsed addresses, so that neither `..` nor a longer host name gets past a prefix. */
function allowing(prefixes: readonly string[]): SanitizeOptions['url'] {
  const bad = prefixes.find((prefix) => !URL.canParse(prefix));
  if (bad !== undefined) throw new UsageError(`--allow-url needs an absolute URL, not "${bad}".`);
  const starts = prefixes.map((prefix) => new URL(prefix).href);
  return (url, { harmless }) => {
    const href = URL.canParse(url) ? new URL(url).href : '';
    return harmless || (starts.some((start) => href.startsWith(start)) && href);
  };
}

function problemOf({ reason, message, line, column }: Removal, file: string): Problem {
  return { severity: 'warning', message, rule: reason, file, line: line ?? 1, column: column ?? 1 };
}

export const command = defineCommand({
  operands: '[file]',
  details: 'The harmless CSS goes to standard output, and a line for each removal to standard error.',
  options: {
    scope: { value: 'selector', description: 'Style nothing outside this element' },
    declarations: { description: 'The input is a style attribute' },
    properties: { value: 'names', multiple: true, description: 'Keep only these properties' },
    atrules: { value: 'names', multiple: true, description: 'Keep only these at-rules' },
    variables: { value: 'names', multiple: true, description: "The host page's variables that hold no address" },
    'no-important': { description: 'Take !important off declarations' },
    'allow-url': { value: 'prefix', multiple: true, description: 'Keep addresses that start with this URL' },
    output: { value: 'file', short: 'o', description: 'Write to this file' },
    json: { description: 'Print { css, removed } as JSON' },
    strict: { description: 'End with status 1 if anything was removed' },
    quiet: { short: 'q', description: 'Do not list the removals' },
  },
  examples: [
    ["theme.css --scope '#theme' -o safe.css", 'Confine a stylesheet to one element'],
    ['mail.css --allow-url https://cdn.example.com/', 'Keep images from one site'],
  ],
  async run(operands, flags) {
    const path = singleInput(operands);
    const options: SanitizeOptions = {
      scope: flags.scope,
      properties: namesIn(flags.properties),
      atrules: namesIn(flags.atrules),
      variables: namesIn(flags.variables),
      allowImportant: !flags['no-important'],
      url: allowing(flags['allow-url'] ?? []),
    };
    const run = flags.declarations ? sanitizeDeclarations : sanitize;
    try {
      run('', options);
    } catch (error) {
      throw error instanceof TypeError ? new UsageError(`${error.message.replace('`scope`', '--scope')}.`) : error;
    }

    const { name, css } = await readInput(path);
    let result;
    try {
      result = run(css, options);
    } catch (error) {
      printProblems([toProblem(error, name)]);
      return ExitStatus.Problems;
    }
    const output = `${flags.json ? safeJson(result) : result.css}\n`;
    if (flags.output !== undefined && flags.output !== STDIN) writeAtomically(flags.output, output);
    else process.stdout.write(output);
    if (!flags.quiet && !flags.json) printProblems(result.removed.map((removal) => problemOf(removal, name)));
    return flags.strict && result.removed.length > 0 ? ExitStatus.Problems : ExitStatus.Fine;
  },
});
