// What each parsed node was, so that a change can be told from the tree alone.
import { nodeShapes } from '../ast/node-tables.generated.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { isWhiteSpace } from '../tokenizer/char-code.js';
import { findWhiteSpaceEnd } from '../tokenizer/consume.js';
import { firstTokenOffset } from '../tokenizer/scanner.js';
import { trimEnd } from '../tokenizer/trim.js';
import type { Source } from './source.js';

/** A field's value, with an array for a list. */
export type Field = CssNode | CssNode[] | string | boolean | null | undefined;

export interface Origin {
  source: Source;
  start: number;
  end: number;
  type: string;
  fields: Record<string, Field>;
}

/** Shared by all documents, so that a node keeps its text when it moves to another. */
const origins = /* @__PURE__ */ new WeakMap<CssNode, Origin>();

/** Where a node was parsed, unless it is new or has become another type. */
export function originOf(node: CssNode): Origin | undefined {
  const origin = origins.get(node);
  return origin?.type === node.type ? origin : undefined;
}

/** Where a node that is known to have been parsed was. */
export const spanOf = (node: CssNode): Origin => origins.get(node) as Origin;

export function fieldsOf(node: CssNode): Record<string, Field> {
  if (!Object.hasOwn(nodeShapes, node.type)) throw new Error(`Unknown node type: ${node.type}`);
  const fields: Record<string, Field> = {};
  for (const name in nodeShapes[node.type].structure) {
    const value = (node as unknown as Record<string, Field>)[name];
    fields[name] = name === 'children' && value ? [...(value as CssNode[])] : value;
  }
  return fields;
}

/** The nodes that the fields hold, in source order. */
export function nodesIn(fields: Record<string, Field>): CssNode[] {
  if (Array.isArray(fields.children)) return fields.children;
  return Object.values(fields).filter((value): value is CssNode => typeof value === 'object' && value !== null);
}

function isSameField(present: Field, past: Field): boolean {
  if (!Array.isArray(present) || !Array.isArray(past)) return present === past;
  return present.length === past.length && present.every((node, index) => node === past[index]);
}

const KEEPS_SPACE = /* @__PURE__ */ new Set([
  'StyleSheet',
  'DeclarationList',
  'Block',
  'Rule',
  'Raw',
  'WhiteSpace',
  'Combinator',
]);

/** White space around a node belongs to its place, not to the node. An empty custom property needs its own. */
function trimSpan(node: CssNode, origin: Origin): void {
  const { text } = origin.source;
  if (KEEPS_SPACE.has(node.type) || (node.type === 'Atrule' && node.block)) return;
  if (node.type === 'Declaration' && node.value.type === 'Raw' && node.value.value.trim() === '' && !node.important)
    return;
  origin.start = Math.min(findWhiteSpaceEnd(text, origin.start), origin.end);
  if (!isWhiteSpace(text.charCodeAt(origin.end - 1))) return;
  origin.end = origin.start + trimEnd(text.slice(origin.start, origin.end)).length;
}

function record(node: CssNode, source: Source, start: number, end: number): Origin {
  const base = source.options.offset ?? 0;
  const origin = { source, start, end, type: node.type, fields: fieldsOf(node) };
  trimSpan(node, origin);
  origins.set(node, origin);
  const children = nodesIn(origin.fields);
  let offset = origin.start;
  children.forEach((child, index) => {
    const clamp = (place: number): number => Math.min(Math.max(place - base, offset), origin.end);
    // A node without a position is the white space between its neighbours.
    const childEnd = child.loc?.end.offset ?? children[index + 1]?.loc?.start.offset ?? Infinity;
    offset = record(child, source, child.loc ? clamp(child.loc.start.offset) : offset, clamp(childEnd)).end;
  });
  return origin;
}

export function recordOrigins(root: CssNode, source: Source): void {
  record(root, source, firstTokenOffset(source.text), source.text.length);
}

/** The nodes that are new or changed, or have such a node inside. */
export function findChanged(root: CssNode): Set<CssNode> {
  const changed = new Set<CssNode>();
  const visit = (node: CssNode): boolean => {
    const origin = originOf(node);
    const fields = fieldsOf(node);
    let isChanged = !origin || Object.keys(fields).some((name) => !isSameField(fields[name], origin.fields[name]));
    for (const child of nodesIn(fields)) isChanged = visit(child) || isChanged;
    if (isChanged) changed.add(node);
    return isChanged;
  };
  visit(root);
  return changed;
}

/**
 * For each present child, the index of the past child whose place it has, or -1. A new node takes the place of one
 * that has gone from just there, if `fits`.
 */
export function findPlaces(
  present: CssNode[],
  past: CssNode[],
  fits: (node: CssNode, gone: CssNode) => boolean,
): number[] {
  const free = new Map(past.map((node, index) => [node, index]));
  const places = present.map((node) => {
    const place = free.get(node) ?? -1;
    free.delete(node);
    return place;
  });
  let next = 0;
  return places.map((place, index) => {
    const takesOver = place === -1 && free.has(past[next]) && fits(present[index], past[next]);
    if (takesOver) free.delete(past[next]);
    if (place !== -1) next = place + 1;
    return takesOver ? next++ : place;
  });
}
