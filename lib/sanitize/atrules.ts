import { atruleShapes, type AtruleShape } from '../../data/at-rule-shapes.js';
import { lookup } from '../ast/lookup.js';
import type { Atrule, AtrulePrelude, CssNode } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { lexer } from '../lexer/default-lexer.js';
import { inspect, isIdentifier } from './inspect.js';
import { UNREADABLE, type Job, type Refusal } from './job.js';
import { tables, unprefixed } from './tables.js';
import { nameOf } from './tokens.js';

/** An at-rule's name as the tables have it. Only `@keyframes` ever worked with a prefix. */
export function atruleName({ name: spelling }: Atrule): string {
  const name = nameOf(spelling);
  return unprefixed(name) === 'keyframes' ? 'keyframes' : name;
}

export const shapeOf = (name: string): AtruleShape | undefined => lookup(atruleShapes, name);

function fitsPlace({ place }: AtruleShape, name: string, ancestors: Job['ancestors']): boolean {
  const names = ancestors.map((node) => (node.type === 'Rule' ? null : atruleName(node)));
  if (typeof place !== 'string') return place.includes(names.at(-1) ?? '');
  if (place === 'sheet') return names.length === 0;
  if (names.includes('function')) return name === 'media' || name === 'supports' || name === 'container';
  const holdsRules = (outer: string | null): boolean =>
    outer === null ? place !== 'rules' : ['group', 'style', undefined].includes(shapeOf(outer)?.block as string);
  return names.every(holdsRules);
}

function checkPrelude(node: Atrule, name: string, job: Job): Refusal | undefined {
  if (node.prelude === null) return undefined;
  const text = generate(node.prelude);
  const safe = inspect(text, { kind: 'prelude', name }, job);
  if (typeof safe !== 'string') return safe;
  const prelude = job.parse(safe, { context: 'atrulePrelude', atrule: name }) as AtrulePrelude | null;
  if (prelude === null) return UNREADABLE;
  const [read, given] = [prelude.children.first, node.prelude.type === 'Raw' ? null : node.prelude.children.first];
  if (safe !== text || read?.type !== given?.type) node.prelude = { ...prelude, loc: node.prelude.loc };
  return undefined;
}

/** Judges an at-rule's name, place and prelude. Its block is the caller's to judge. */
export function checkAtrule(node: Atrule, isExempt: boolean, job: Job): Refusal | undefined {
  if (!isIdentifier(node.name)) return UNREADABLE;
  const name = atruleName(node);
  const shape = shapeOf(name);
  // The parts of `@page` and `@font-feature-values` go with their parent.
  const isPart = typeof shape?.place === 'object';
  const allowed = job.atrules ?? tables().atrules;
  if (name === 'charset' || !(isExempt || isPart || allowed.has(name) || allowed.has(nameOf(node.name))))
    return ['atrule', `@${name} is not among the allowed at-rules`];
  if (job.scope && !isPart && !tables().confinableAtrules.has(name))
    return ['scope', `@${name} cannot be confined to the scope`];
  if (shape && !fitsPlace(shape, name, job.ancestors)) return ['syntax', `@${name} cannot stand here`];
  if (shape && !(node.block ? shape.block : shape.statement))
    return ['syntax', `@${name} ${node.block ? 'takes no' : 'needs a'} block`];

  const refusal = checkPrelude(node, name, job);
  if (refusal || !shape || isExempt || name === 'scope') return refusal;
  const { error } = lexer.matchAtrulePrelude(name, node.prelude ? generate(node.prelude) : '');
  return error ? ['value', `This is not a known prelude of @${name}`] : undefined;
}

/** A rule is ignored without some of its descriptors, as `@font-face` is without `src`. */
export function checkRequired(node: Atrule): Refusal | undefined {
  const name = atruleName(node);
  const declares = (descriptor: string) => (child: CssNode) =>
    child.type === 'Declaration' && nameOf(child.property) === descriptor;
  const missing = shapeOf(name)?.required?.find((descriptor) => !node.block?.children.some(declares(descriptor)));
  return missing === undefined ? undefined : ['empty', `@${name} is left without ${missing}`];
}
