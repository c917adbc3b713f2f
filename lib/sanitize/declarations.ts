import { isCustomProperty, keyword } from '../ast/names.js';
import type { Declaration, Value } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { lexer } from '../lexer/default-lexer.js';
import { inspect, isIdentifier } from './inspect.js';
import { BY_POLICY, UNREADABLE, type Job, type Refusal } from './job.js';
import { tables, unprefixed } from './tables.js';
import { nameOf } from './tokens.js';
import { originalName } from './private-names.js';

/** What the declarations of a block are. Null: none may stand there. */
export type Declarations =
  | { of: 'properties' }
  | { of: 'descriptors' | 'descriptors-and-properties'; atrule: string }
  | { of: 'entries'; grammar: string }
  | { of: 'unknown' }
  | null;

/** Gives a declaration a new value, as a tree where the parser would make one. */
export function setValue(node: Declaration, text: string, job: Job): boolean {
  const isText = node.value.type === 'Raw' && isCustomProperty(nameOf(node.property));
  const value = isText ? null : (job.parse(text, { context: 'value' }) as Value | null);
  node.value = value ? { ...value, loc: node.value.loc } : { type: 'Raw', loc: node.value.loc, value: text };
  return isText || value !== null;
}

function isDescriptor(name: string, where: NonNullable<Declarations>): boolean {
  if (where.of !== 'descriptors-and-properties') return where.of !== 'properties';
  return lexer.getAtruleDescriptor(where.atrule, name) !== null;
}

function checkProperty(node: Declaration, name: string, job: Job): Refusal | undefined {
  const { properties } = job;
  const isCustom = isCustomProperty(name);
  if (properties && !properties.has(originalName(name, job.ending)) && !(isCustom && properties.has('--*')))
    return ['property', `${name} is not among the allowed properties`];
  if (isCustom) return undefined;
  const known = [name, unprefixed(name)].find((candidate) => lexer.getProperty(candidate, false));
  if (known === undefined) return properties ? undefined : ['property', `${name} is not a known property`];
  return lexer.matchProperty(known, node.value).error ? ['value', `This is not a known value of ${name}`] : undefined;
}

function checkDescriptor(node: Declaration, name: string, where: NonNullable<Declarations>): Refusal | undefined {
  const invalid: Refusal = ['value', `This is not a known value of ${name}`];
  if (where.of === 'entries') return lexer.match(where.grammar, node.value).error ? invalid : undefined;
  if (!('atrule' in where) || (where.atrule === 'function' && isCustomProperty(name))) return undefined;
  if (!lexer.getAtruleDescriptor(where.atrule, name))
    return ['property', `${name} is not a known descriptor of @${where.atrule}`];
  return lexer.matchAtruleDescriptor(where.atrule, name, node.value).error ? invalid : undefined;
}

function checkImportance(node: Declaration, isExempt: boolean, job: Job): Refusal | undefined {
  if (!node.important) return undefined;
  if (node.important !== true && nameOf(node.important) !== 'important') return UNREADABLE;
  node.important = isExempt || (job.options.allowImportant ?? true);
  if (!node.important) job.report(node, ['important', '!important is not allowed']);
  return undefined;
}

/** Judges a declaration, and rewrites what it may keep in another form. */
export function checkDeclaration(node: Declaration, where: Declarations, job: Job): Refusal | undefined {
  if (where === null) return ['syntax', 'A declaration cannot stand here'];
  const hook = isDescriptor(nameOf(node.property), where) ? 'descriptor' : 'declaration';
  const verdict = job.ask(hook, node, node.property);
  if (verdict === 'drop') return BY_POLICY;

  const name = nameOf(node.property);
  if (!isIdentifier(node.property)) return ['property', `${name} is not a known property`];
  const { scriptProperties } = tables();
  if (scriptProperties.has(name) || scriptProperties.has(keyword(name.replace(/^_+/, '')).basename))
    return ['script', `${name} can run script`];

  const text = generate(node.value);
  const safe = inspect(text, { kind: 'value', name }, job);
  if (typeof safe !== 'string') return safe;
  if ((safe !== text || node.value.type === 'Raw') && !setValue(node, safe, job)) return UNREADABLE;

  const isExempt = verdict === 'keep';
  const check = (): Refusal | undefined =>
    isDescriptor(name, where) ? checkDescriptor(node, name, where) : checkProperty(node, name, job);
  return (isExempt ? undefined : check()) ?? checkImportance(node, isExempt, job);
}
