import { parseArgs } from 'node:util';
import { suggest } from '../validate/suggest.js';
import { UsageError, type OptionSpec, type OptionSpecs, type OptionValues } from './command.js';

export const commonOptions = {
  color: { description: 'Use colour, even outside a terminal' },
  'no-color': { description: 'Use no colour' },
  help: { short: 'h', description: 'Show this help' },
} as const satisfies OptionSpecs;

/** A sentence that offers the nearest of `names`, or nothing. */
export function didYouMean(word: string, names: Iterable<string>, prefix = ''): string {
  const name = suggest(word, names);
  return name === undefined ? '' : ` Did you mean ${prefix}${name}?`;
}

function readValue(name: string, text: string, { choices, integer }: OptionSpec): string | number {
  if (choices && !choices.includes(text)) throw new UsageError(`${name} takes ${choices.join(', ')}, not "${text}".`);
  if (integer && !/^\d+$/.test(text)) throw new UsageError(`${name} takes a whole number, not "${text}".`);
  return integer ? Number(text) : text;
}

/** Splits a command's arguments into operands and checked options. */
export function readArguments<Specs extends OptionSpecs>(
  args: string[],
  specs: Specs,
): { operands: string[]; options: OptionValues<Specs> } {
  const values: Record<string, unknown> = {};
  const config: Record<string, { type: 'string' | 'boolean'; short?: string }> = {};
  for (const [name, { value, short, multiple }] of Object.entries(specs)) {
    config[name] = { type: value ? 'string' : 'boolean', ...(short && { short }) };
    values[name] = multiple ? [] : value ? undefined : false;
  }

  // Not strict, because Node's own messages offer no spelling and speak of its API.
  const { tokens, positionals } = parseArgs({ args, options: config, strict: false, tokens: true });
  for (const token of tokens) {
    if (token.kind !== 'option') continue;
    const { name, rawName, value, inlineValue } = token;
    if (!Object.hasOwn(specs, name)) {
      throw new UsageError(`Unknown option ${rawName}.${didYouMean(name, Object.keys(specs), '--')}`);
    }
    const spec = specs[name];
    if (!spec.value) {
      if (value !== undefined) throw new UsageError(`${rawName} takes no value.`);
      values[name] = true;
    } else if (value === undefined || (!inlineValue && value.startsWith('--'))) {
      throw new UsageError(`${rawName} needs a value: ${rawName} <${spec.value}>.`);
    } else if (spec.multiple) {
      (values[name] as unknown[]).push(readValue(rawName, value, spec));
    } else {
      values[name] = readValue(rawName, value, spec);
    }
  }
  return { operands: positionals, options: values as OptionValues<Specs> };
}
