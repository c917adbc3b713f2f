import { encodeIdent } from '../../../ast/escapes.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import type { Condition, CssNode, MediaQuery, MediaQueryList } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import type { Scope } from '../scope.js';
import { allOf, ALWAYS, anyOf, featureClauses, negate, NEVER, sizeOf, type Clauses, type Spend } from './clauses.js';
import { customMediaName } from './custom-media.js';
import { isLackedRange, rangeClauses } from './ranges.js';

/** Turns media queries into clauses, with ranges and custom media resolved. */
export class QueryReader {
  /** Why the last list could not be read. Its clauses then mean nothing. */
  problem: string | null = null;
  private readonly scope: Scope;
  private readonly definitions: ReadonlyMap<string, MediaQueryList> | null;
  private readonly resolved = new Map<string, { clauses: Clauses; problem: string | null }>();
  private spend: Spend = () => {};

  constructor(scope: Scope, definitions: ReadonlyMap<string, MediaQueryList> | null) {
    this.scope = scope;
    this.definitions = definitions;
  }

  read(list: MediaQueryList, rule: CssNode): Clauses {
    this.problem = null;
    this.spend = (characters) => this.scope.budget.spend(characters, rule);
    return this.list(list);
  }

  private fail(problem: string): Clauses {
    this.problem ??= problem;
    return NEVER;
  }

  private list({ children }: MediaQueryList): Clauses {
    const queries = children.toArray().map((query) => this.query(query as MediaQuery));
    return queries.length === 0 ? ALWAYS : anyOf(queries, this.spend);
  }

  private query({ modifier, mediaType, condition }: MediaQuery): Clauses {
    if (mediaType === null) return condition === null ? NEVER : this.condition(condition);
    if (condition?.children.some((node) => keywordOf(node) === 'or')) return this.fail('the query is invalid');
    const type = encodeIdent(canonicalName(mediaType));
    const terms: Clauses[] = [[[{ modifier: modifier === 'only' ? 'only' : '', type, features: [] }]]];
    if (type === 'all' && condition !== null) terms.pop();
    const clauses = allOf(condition === null ? terms : [...terms, this.condition(condition)], this.spend);
    return modifier === 'not' ? negate(clauses, this.spend) : clauses;
  }

  private condition({ children }: Condition): Clauses {
    const nodes = children.toArray();
    if (nodes.length === 2 && keywordOf(nodes[0]) === 'not') return negate(this.term(nodes[1]), this.spend);
    const operator = nodes.length === 1 ? 'and' : keywordOf(nodes[1]);
    const alternates =
      nodes.length % 2 === 1 && nodes.every((node, at) => at % 2 === 0 || keywordOf(node) === operator);
    if (!alternates || (operator !== 'and' && operator !== 'or')) return this.fail('the query is invalid');
    const terms = nodes.filter((_node, at) => at % 2 === 0).map((node) => this.term(node));
    return (operator === 'and' ? allOf : anyOf)(terms, this.spend);
  }

  private term(node: CssNode): Clauses {
    if (node.type === 'Identifier') return this.fail('the query is invalid');
    if (node.type === 'Condition') return this.condition(node);
    if (node.type === 'FeatureRange' && isLackedRange(node, this.scope)) {
      return rangeClauses(node, this.scope, this.spend) ?? this.fail(`${generate(node)} is not a known range`);
    }
    const name = this.definitions === null ? null : customMediaName(node);
    return name === null ? featureClauses(generate(node)) : this.custom(name);
  }

  private custom(name: string): Clauses {
    const list = this.definitions?.get(name);
    if (list === undefined) return this.fail(`no @custom-media defines ${name}`);
    let result = this.resolved.get(name);
    if (result === undefined) {
      const outer = this.problem;
      this.problem = null;
      this.resolved.set(name, { clauses: NEVER, problem: `${name} is defined by itself` });
      const text = canonicalName(generate(list));
      const clauses = text === 'true' ? ALWAYS : text === 'false' ? NEVER : this.list(list);
      this.resolved.set(name, (result = { clauses, problem: this.problem }));
      this.problem = outer;
    }
    this.spend(sizeOf(result.clauses));
    return result.problem === null ? result.clauses : this.fail(result.problem);
  }
}
