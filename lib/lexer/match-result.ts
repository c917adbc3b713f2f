import type { CssNode } from '../ast/nodes.generated.js';
import type { SyntaxMatchError, SyntaxReferenceError } from './errors.js';
import { addNodes, addParts, tracesOf, type SyntaxMatchNode, type Trace, type TraceEntry } from './match-parts.js';
import { innerSteps, type Step } from './matcher/step.js';
import { readNodes } from './tokens/read-value.js';
import type { ValueToken } from './value-token.js';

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
  /** The node of each token. Either can be made from the other. */
  #nodes: CssNode | CssNode[] | null;
  #matched: SyntaxMatchNode | null | undefined;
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
    const step = this.#step;
    const index = step === null ? -1 : this.#indexOf(node);
    return index === -1 ? undefined : tracesOf(step as Step)[index];
  }

  #indexOf(node: CssNode): number {
    const nodes = (this.#nodes ??= this.#tokens.map((token) => token.node as CssNode));
    if (!Array.isArray(nodes)) return nodes === node ? 0 : -1;
    if (nodes.length <= MAX_SEARCHED) return nodes.indexOf(node);
    return (this.#indexes ??= new Map(nodes.map((each, index) => [each, index] as const).reverse())).get(node) ?? -1;
  }
}
