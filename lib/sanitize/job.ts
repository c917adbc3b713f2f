import type { List, ListItem } from '../ast/list.js';
import type { Atrule, CssNode, Rule } from '../ast/nodes.generated.js';
import type { ParseOptions } from '../parser/options.js';
import { parse } from '../parser/parse.js';
import type { Policy, PolicyContext, Removal, RemovalReason, SanitizeOptions } from './options.js';
import { endingFor } from './private-names.js';
import { Scope } from './scope.js';
import { nameOf } from './tokens.js';

/** Why a node cannot stay. */
export type Refusal = readonly [reason: RemovalReason, message: string];

export const BY_POLICY: Refusal = ['policy', 'Dropped by the policy'];
export const UNREADABLE: Refusal = ['syntax', 'This cannot be parsed'];

function namesIn(list: readonly string[] | undefined, option: string): ReadonlySet<string> | undefined {
  if (list === undefined) return undefined;
  if (!Array.isArray(list)) throw new TypeError(`\`${option}\` must be an array of names`);
  return new Set(list.map((name: string) => nameOf(name.startsWith('@') ? name.slice(1) : name)));
}

/** One call of the sanitizer: its options, where it is in the tree, and what it has removed. */
export class Job {
  readonly options: SanitizeOptions;
  readonly properties: ReadonlySet<string> | undefined;
  readonly atrules: ReadonlySet<string> | undefined;
  readonly variables: ReadonlySet<string>;
  readonly scope: Scope | null;
  /** What the scope adds to global names. */
  readonly ending: string;
  readonly removed: Removal[] = [];
  readonly ancestors: Array<Rule | Atrule> = [];

  constructor(options: SanitizeOptions) {
    this.options = options;
    this.properties = namesIn(options.properties, 'properties');
    this.atrules = namesIn(options.atrules, 'atrules');
    this.variables = namesIn(options.variables, 'variables') ?? new Set();
    this.scope = options.scope === undefined ? null : new Scope(options.scope);
    this.ending = this.scope ? endingFor(this.scope.text) : '';
  }

  /** The name of the nearest at-rule. */
  get atrule(): string | null {
    const node = this.ancestors.findLast((ancestor) => ancestor.type === 'Atrule');
    return node ? nameOf(node.name) : null;
  }

  /** Asks a hook about a node. */
  ask(kind: keyof Policy, node: CssNode, spelling?: string): 'keep' | 'drop' | undefined {
    const { policy } = this.options;
    const hook = policy?.[kind] as ((node: CssNode, context: PolicyContext) => unknown) | undefined;
    if (!hook) return undefined;
    const name = spelling === undefined ? null : nameOf(spelling);
    const verdict = hook.call(policy, node, { ancestors: [...this.ancestors], atrule: this.atrule, name });
    // To read `false` or a promise as no objection would let through what the hook meant to stop.
    if (verdict === 'keep' || verdict === 'drop' || verdict === undefined || verdict === null)
      return verdict ?? undefined;
    throw new TypeError(`\`policy.${kind}\` must return 'keep', 'drop' or nothing`);
  }

  report({ loc }: CssNode, [reason, message]: Refusal): void {
    const [start, end] = [loc?.start, loc?.end];
    this.removed.push({
      reason,
      message,
      line: start?.line ?? null,
      column: start?.column ?? null,
      endLine: end?.line ?? null,
      endColumn: end?.column ?? null,
    });
  }

  remove(item: ListItem<CssNode>, list: List<CssNode>, refusal: Refusal): void {
    this.report(item.data, refusal);
    list.remove(item);
  }

  /** Parses a part of the tree that is text, or gives null if it has an error. */
  parse(text: string, options: ParseOptions): CssNode | null {
    const { maxDepth, maxLength } = this.options;
    try {
      return parse(text, { ...options, maxDepth, maxLength, strict: true });
    } catch (error) {
      if (error instanceof SyntaxError) return null;
      throw error;
    }
  }
}
