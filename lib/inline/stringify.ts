import { encodeIdent } from '../ast/escapes.js';
import { isCustomProperty } from '../ast/names.js';
import type { Limits } from '../tokenizer/limits.js';
import { closeValue } from './close-value.js';
import { DeclarationReader, type InlineOptions } from './declaration-reader.js';
import { toPropertyName } from './names.js';

/** Properties, in CSS's, the DOM's or React's spelling, and their values. `null`, `undefined` and `false` are no value. */
export type StyleObject = Readonly<Record<string, string | number | false | null | undefined>>;

interface Entry {
  property: string;
  value: string;
  important: boolean;
}

const entryAt = ({ property, value, important }: DeclarationReader): Entry => ({ property, value, important });

function entriesOfText(style: string, options: InlineOptions | undefined): Entry[] {
  const reader = new DeclarationReader(style, options);
  const entries: Entry[] = [];
  while (reader.next()) entries.push(entryAt(reader));
  return entries;
}

function readEntry(property: string, value: string, limits: Limits | undefined): Entry {
  const refuse = (reason: string): never => {
    throw new SyntaxError(`Cannot write ${JSON.stringify(property)}: ${JSON.stringify(value)}. ${reason}`);
  };
  const onParseError = (error: Error): never => refuse(error.message);
  const options = { maxDepth: limits?.maxDepth, maxLength: limits?.maxLength, onParseError };
  const entries = entriesOfText(`${encodeIdent(property)}:${value}`, options);
  return entries.length === 1 ? entries[0] : refuse('A value cannot hold another declaration');
}

function entriesOf(style: string | StyleObject | null | undefined, options: InlineOptions | undefined): Entry[] {
  if (typeof style === 'string') return entriesOfText(style, options);
  return Object.entries(style ?? {}).flatMap(([key, value]) => {
    const isAbsent =
      value === null || value === undefined || value === false || (value === '' && !isCustomProperty(key));
    return isAbsent ? [] : readEntry(toPropertyName(key), String(value), options);
  });
}

function write(entries: Entry[]): string {
  return entries
    .map((entry) => `${encodeIdent(entry.property)}: ${closeValue(entry.value)}${entry.important ? ' !important' : ''}`)
    .join('; ');
}

/**
 * Writes an object as a `style` attribute. A value that is not one declaration's, such as `red; position: fixed`,
 * throws a `SyntaxError`. The result is CSS: escape it as any other attribute before it goes into HTML.
 *
 * @example
 * stringifyInline({ fontSize: '2em', opacity: 0 }); // 'font-size: 2em; opacity: 0'
 */
export function stringifyInline(object: StyleObject, limits?: Limits): string {
  return write(entriesOf(object, limits));
}

/**
 * Lays one style over another, each as text or as an object. An important declaration gives way only to another
 * important one. A `null` in `overrides` removes the property.
 *
 * @example
 * mergeInline('top: 0 !important; left: 0', 'top: 1px; left: 1px'); // 'top: 0 !important; left: 1px'
 */
export function mergeInline(
  base: string | StyleObject | null | undefined,
  overrides: string | StyleObject | null | undefined,
  options?: InlineOptions,
): string {
  const namesOf = (entries: Entry[]): Set<string> => new Set(entries.map(({ property }) => property));
  const under = entriesOf(base, options);
  const over = entriesOf(overrides, options);
  const importantUnder = namesOf(under.filter(({ important }) => important));
  const importantOver = namesOf(over.filter(({ important }) => important));
  const added = over.filter(({ property }) => importantOver.has(property) || !importantUnder.has(property));
  const replaced = namesOf(added);
  for (const [key, value] of typeof overrides === 'string' ? [] : Object.entries(overrides ?? {})) {
    if (value === null) replaced.add(toPropertyName(key));
  }
  return write([...under.filter(({ property }) => !replaced.has(property)), ...added]);
}
