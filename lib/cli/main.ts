import { createRequire } from 'node:module';
import { commonOptions, didYouMean, readArguments } from './arguments.js';
import { commandTable } from './command-table.js';
import { ExitStatus, FileError, UsageError, type OptionValues, type OptionSpecs } from './command.js';
import { commandHelp, generalHelp } from './help.js';
import { forceColor, printFailure } from './terminal.js';

function version(): string {
  return (createRequire(import.meta.url)('css-grove/package.json') as { version: string }).version;
}

function print(text: string): ExitStatus {
  process.stdout.write(text);
  return ExitStatus.Fine;
}

async function dispatch([name, ...args]: string[]): Promise<ExitStatus> {
  if (name === undefined) {
    process.stderr.write(generalHelp());
    return ExitStatus.Failure;
  }
  if (name === '--version' || name === '-v') return print(`${version()}\n`);
  if (name === 'help' && args.length > 0) return dispatch([args[0], '--help']);
  if (name === 'help' || name === '--help' || name === '-h') return print(generalHelp());

  const entry = commandTable.find(([known]) => known === name);
  if (entry === undefined) {
    if (name.startsWith('-')) throw new UsageError(`A command must come first, not ${name}.`);
    const names = commandTable.map(([known]) => known);
    throw new UsageError(`Unknown command "${name}".${didYouMean(name, names)}`);
  }
  const [, summary, load] = entry;
  const { command } = await load();
  const { operands, options } = readArguments(args, { ...command.options, ...commonOptions });
  if (options.help) return print(commandHelp(name, summary, command));
  if (options.color || options['no-color']) forceColor(!options['no-color']);
  return command.run(operands, options as OptionValues<OptionSpecs>);
}

/** Runs the command line. It never rejects. */
export async function main(args: string[]): Promise<ExitStatus> {
  try {
    return await dispatch(args);
  } catch (error) {
    if (error instanceof UsageError) {
      const command = commandTable.some(([name]) => name === args[0]) ? ` ${args[0]}` : '';
      printFailure(`${error.message} See css-grove${command} --help.`);
    } else if (error instanceof FileError) {
      printFailure(error.message);
    } else {
      // A fault of ours must not pass for status 1, which is a verdict on the CSS.
      console.error(error);
    }
    return ExitStatus.Failure;
  }
}
