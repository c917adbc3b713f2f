import { commonOptions } from './arguments.js';
import { commandTable } from './command-table.js';
import type { Command, OptionSpecs } from './command.js';

const EXIT_STATUS = 'Exit status: 0 fine, 1 the CSS has errors, 2 wrong usage or an unreadable file.';

function columns(rows: ReadonlyArray<readonly [string, string, ...unknown[]]>): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}

function describeOptions(specs: OptionSpecs): string {
  return columns(
    Object.entries(specs).map(([name, { short, value, choices, description }]) => [
      `${short ? `-${short},` : '   '} --${name}${value ? ` <${value}>` : ''}`,
      choices ? `${description}: ${choices.join(', ')}` : description,
    ]),
  );
}

export function generalHelp(): string {
  return `Usage: css-grove <command> [options]

Commands:
${columns(commandTable)}

Options:
${describeOptions({ version: { short: 'v', description: 'Show the version' }, help: commonOptions.help })}

Examples:
${columns([
  ['css-grove validate src', 'Check every stylesheet in a folder'],
  ['css-grove validate --help', "Show a command's options"],
])}

${EXIT_STATUS}
`;
}

export function commandHelp(name: string, summary: string, { operands, details, options, examples }: Command): string {
  return `Usage: css-grove ${name} [options] ${operands}

${summary}.${details ? `\n${details}` : ''}

Options:
${describeOptions({ ...options, ...commonOptions })}

Examples:
${examples.map(([args, purpose]) => `  # ${purpose}\n  css-grove ${name} ${args}`).join('\n\n')}

${EXIT_STATUS}
`;
}
