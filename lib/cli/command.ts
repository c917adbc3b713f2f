export const enum ExitStatus {
  Fine = 0,
  /** The CSS has errors. */
  Problems = 1,
  /** Wrong usage, or a file that could not be read or written. */
  Failure = 2,
}

/** One `--option`. It takes a value if `value` names one, and is a switch otherwise. */
export interface OptionSpec {
  description: string;
  /** The value's name in `--help`, such as `file`. */
  value?: string;
  short?: string;
  choices?: readonly string[];
  /** The value is a whole number, 0 or more. */
  integer?: true;
  /** The option may be repeated, and gives an array. */
  multiple?: true;
}

export type OptionSpecs = Readonly<Record<string, OptionSpec>>;

type OptionValue<Spec> = Spec extends { multiple: true }
  ? string[]
  : Spec extends { integer: true }
    ? number | undefined
    : Spec extends { choices: ReadonlyArray<infer Choice> }
      ? Choice | undefined
      : Spec extends { value: string }
        ? string | undefined
        : boolean;

export type OptionValues<Specs> = { [Name in keyof Specs]: OptionValue<Specs[Name]> };

export interface Command<Specs extends OptionSpecs = OptionSpecs> {
  /** What follows the options in the usage line, such as `[file]`. */
  operands: string;
  /** A paragraph for `--help`, under the command's summary. */
  details?: string;
  options: Specs;
  /** Each is the arguments after the command's name, and what they do. */
  examples: ReadonlyArray<readonly [args: string, purpose: string]>;
  run(operands: string[], options: OptionValues<Specs>): Promise<ExitStatus>;
}

/** Gives `run` the types of the command's own options. */
export function defineCommand<const Specs extends OptionSpecs>(command: Command<Specs>): Command {
  return command as Command;
}

/** The command was called wrongly. It ends with the message, a pointer to `--help` and status 2. */
export class UsageError extends Error {}

/** A file could not be read or written. If it is not caught, the command ends with the message and status 2. */
export class FileError extends Error {}
