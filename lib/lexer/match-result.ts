import type { CssNode } from '../ast/nodes.generated.js';
import type { SyntaxMatchError, SyntaxReferenceError } from './errors.js';
import { innerSteps, type MatchedSyntax, type Step } from './matcher/step.js';
import { readNodes } from './tokens/read-value.js';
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
interface Trace {
  entry: TraceEntry;
  outer: Trace | null;
}

const isNamed = (syntax: MatchedSyntax | null): syntax is MatchedSyntax & TraceEntry =>
  syntax !== null && (syntax.type === 'Type' || syntax.type === 'Property' || syntax.type === 'Keyword');

function addParts(step: Step, tokens: readonly ValueToken[], parts: SyntaxMatchNode[]): SyntaxMatchNode[] {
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

function addNodes(step: Step, type: string, name: string, tokens: readonly ValueToken[], found: CssNode[][]): void {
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

const MAX_SEARCHED = 32;
const NO_TOKENS: readonly ValueToken[] = [];

/**
 * The verdict on a value, and what each of its nodes matched.
 *
 * @example
 * const result = lexer.matchDeclaration(declaration);
 * if (result.error === null) for (const [node] of result.nodesOfType('color')) console.log(generate(node));
 */
export class LexerMatchResult {
  /** Null if the value is valid. */
  error: Error | SyntaxMatchError | SyntaxReferenceError | null;
  /** Whether the value is valid only in that it has `var()` or its kin. No node is then said to match anything. */
  deferred = false;
  /** Where css-tree counts its steps, this is the number of tokens matched. */
  iterations: number;
  readonly #step: Step | null;
  #readTokens: readonly ValueToken[] | null;
  /** Where no tokens have been read, the node of each. */
  readonly #nodes: CssNode | CssNode[] | null;
  #matched: SyntaxMatchNode | null | undefined;
  #traces: (Trace | null)[] | undefined;
  #indexes: Map<CssNode | null, number> | undefined;

  /** @internal */
  constructor(
    error: Error | null,
    step: Step | null = null,
    tokens: readonly ValueToken[] | null = NO_TOKENS,
    nodes: CssNode | CssNode[] | null = null,
  ) {
    this.error = error;
    this.iterations = step === null ? 0 : step.end;
    this.#step = step;
    this.#readTokens = tokens;
    this.#nodes = nodes;
  }

  /** The tree of what matched what, or null for a mismatch. It is built when first read. */
  get matched(): SyntaxMatchNode | null {
    const step = this.#step;
    if (this.#matched !== undefined || step === null) return this.#matched ?? null;
    const match: SyntaxMatchNode[] = [];
    for (const inner of innerSteps(step)) addParts(inner, this.#tokens, match);
    return (this.#matched = { syntax: step.syntax as TraceEntry | null, match });
  }

  set matched(matched: SyntaxMatchNode | null) {
    this.#matched = matched;
  }

  /** The properties, types and keyword that `node` matched, outermost first. Null if it is no part of the match. */
  getTrace(node: CssNode): (TraceEntry & SyntaxMatchNode)[] | null {
    let trace = this.#traceOf(node);
    if (trace === undefined) return null;
    const entries: TraceEntry[] = [];
    for (; trace !== null; trace = trace.outer) entries.push(trace.entry);
    return entries.reverse() as (TraceEntry & SyntaxMatchNode)[];
  }

  /** Whether `node` is, or is inside, a match of `<type>`. */
  isType(node: CssNode, type: string): boolean {
    return this.#isInside(node, 'Type', type);
  }

  /** Whether `node` is, or is inside, a match of `<'property'>`. */
  isProperty(node: CssNode, property: string): boolean {
    return this.#isInside(node, 'Property', property);
  }

  /** Whether `node` matched a keyword, and is not a name that the author chose. */
  isKeyword(node: CssNode): boolean {
    return this.#traceOf(node)?.entry.type === 'Keyword';
  }

  /** For each match of `<type>`, in the order of the source, its sibling nodes. A match comes before those inside it. */
  nodesOfType(type: string): CssNode[][] {
    return this.nodesOf('Type', type);
  }

  /** The same as `nodesOfType`, for `<'property'>`. */
  nodesOfProperty(property: string): CssNode[][] {
    return this.nodesOf('Property', property);
  }

  /** @internal */
  nodesOf(type: string, name: string): CssNode[][] {
    const found: CssNode[][] = [];
    if (this.#step !== null) addNodes(this.#step, type, name, this.#tokens, found);
    return found;
  }

  /** `JSON.stringify` sees `matched` too. */
  toJSON(): object {
    return { matched: this.matched, iterations: this.iterations, error: this.error, deferred: this.deferred };
  }

  get #tokens(): readonly ValueToken[] {
    return (this.#readTokens ??= readNodes(this.#nodes as CssNode | CssNode[]));
  }

  #isInside(node: CssNode, type: string, name: string): boolean {
    for (let trace = this.#traceOf(node); trace; trace = trace.outer) {
      if (trace.entry.name === name && trace.entry.type === type) return true;
    }
    return false;
  }

  #traceOf(node: CssNode): Trace | null | undefined {
    const tokens = this.#tokens;
    if (this.#step === null) return undefined;
    if (this.#traces === undefined) addTraces(this.#step, null, (this.#traces = tokens.map(() => null)));
    if (tokens.length <= MAX_SEARCHED) {
      for (let index = 0; index < tokens.length - 1; index++)
        if (tokens[index].node === node) return this.#traces[index];
      return undefined;
    }
    this.#indexes ??= new Map(tokens.map((token) => [token.node, token.index] as const).reverse());
    const index = this.#indexes.get(node);
    return index === undefined ? undefined : this.#traces[index];
  }
}
