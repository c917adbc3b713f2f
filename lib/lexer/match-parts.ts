// Reads what matched what from the steps of a match.
import type { CssNode } from '../ast/nodes.generated.js';
import { innerSteps, type MatchedSyntax, type Step } from './matcher/step.js';
import type { ValueToken } from './value-token.js';

/** A type, property or keyword that a node matched. */
export interface TraceEntry {
  type: string;
  name: string;
}

/** A part of a match: a type or property with its parts in `match`, or one token. */
export interface SyntaxMatchNode {
  syntax: TraceEntry | null;
  match?: SyntaxMatchNode[];
  token?: string;
  node?: CssNode;
}

/** The names around a token, from the inside out. */
export interface Trace {
  entry: TraceEntry;
  outer: Trace | null;
}

const isNamed = (syntax: MatchedSyntax | null): syntax is MatchedSyntax & TraceEntry =>
  syntax !== null && (syntax.type === 'Type' || syntax.type === 'Property' || syntax.type === 'Keyword');

export function addParts(step: Step, tokens: readonly ValueToken[], parts: SyntaxMatchNode[]): SyntaxMatchNode[] {
  const syntax = step.syntax as TraceEntry | null;
  if (step.inner === null) {
    for (const { text, node } of tokens.slice(step.start, step.end)) {
      parts.push({ syntax, token: text, node: node as CssNode });
    }
    return parts;
  }
  const match = syntax === null ? parts : [];
  for (const inner of innerSteps(step)) addParts(inner, tokens, match);
  if (syntax !== null) parts.push({ syntax, match });
  return parts;
}

function addTraces(step: Step, outer: Trace | null, traces: (Trace | null)[]): void {
  const trace = isNamed(step.syntax) ? { entry: step.syntax, outer } : outer;
  if (step.inner === null) for (let index = step.start; index < step.end; index++) traces[index] = trace;
  for (let inner: Step | null = step.inner; inner !== null && inner !== step.previous; inner = inner.previous) {
    addTraces(inner, trace, traces);
  }
}

const knownTraces = /* @__PURE__ */ new WeakMap<Step, (Trace | null)[]>();

/** The trace of each token of a match. Values of one shape share it. */
export function tracesOf(step: Step): (Trace | null)[] {
  let traces = knownTraces.get(step);
  if (traces === undefined) {
    knownTraces.set(step, (traces = Array.from({ length: step.end }, () => null)));
    addTraces(step, null, traces);
  }
  return traces;
}

export function addNodes(
  step: Step,
  type: string,
  name: string,
  tokens: readonly ValueToken[],
  found: CssNode[][],
): void {
  if (isNamed(step.syntax) && step.syntax.type === type && step.syntax.name === name) {
    const nodes: CssNode[] = [];
    for (let index = step.start; index < step.end; index += tokens[index].size) {
      const { node } = tokens[index];
      if (node !== null && node !== nodes.at(-1)) nodes.push(node);
    }
    if (nodes.length > 0) found.push(nodes);
  }
  for (const inner of innerSteps(step)) addNodes(inner, type, name, tokens, found);
}
