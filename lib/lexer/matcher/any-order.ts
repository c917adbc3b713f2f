import { First } from '../tokens/first.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import { keepBest, type Step } from './step.js';
import { firstOfAny, mayStart, Term } from './term.js';

/** The state of one search through the orders of the terms. */
interface Search {
  readonly matcher: Matcher;
  readonly follow: number;
  readonly site: Site | null;
  readonly out: Step[];
  /** 1 for each term that the current reading has matched. */
  readonly used: number[];
  /** The lowest cost of each state. There are no states to meet again before the search first branches. */
  costs: Map<string, number> | null;
}

/** `a || b` and `a && b` */
export class AnyOrder extends Term {
  private readonly unused: number[];

  constructor(
    private readonly terms: readonly Term[],
    private readonly needsAll: boolean,
    /** For each term, an earlier one that is the same, or -1. Their orders need not be told apart. */
    private readonly twins: readonly number[],
  ) {
    const isRequired = needsAll && terms.some((term) => (term.first & First.Empty) === 0);
    super(isRequired ? firstOfAny(terms) & ~First.Empty : firstOfAny(terms), false);
    this.unused = terms.map(() => 0);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const start = out.length;
    this.search({ matcher, follow, site, out, used: this.unused.slice(), costs: null }, from, 0, false);
    keepBest(out, start);
  }

  /** `isOpen` says that a substitution came between the terms so far, and may supply those that are missing. */
  private search(search: Search, from: Step, count: number, isOpen: boolean): void {
    const { matcher, used, site } = search;
    const { terms, twins } = this;
    const token = matcher.tokens[from.end];
    isOpen ||= token.bit === First.Any;
    const state = search.costs === null && site === null ? '' : used.join('') + String(isOpen);
    if (search.costs !== null && !isCheapest(search.costs, state + from.end, from.cost)) return;

    const follow = search.follow | (this.first & First.Any);
    const steps: Step[] = [];
    const stepTerms: number[] = [];
    let emptyCount = 0;
    for (let index = 0; index < terms.length; index++) {
      if (used[index] === 1 || !mayStart(terms[index], token)) continue;
      const start = steps.length;
      terms[index].advance(matcher, from, follow, site && site.inside(this, state + index), steps);
      const empty = steps.indexOf(from, start);
      if (empty !== -1) emptyCount += steps.splice(empty, 1).length;
      if (twins[index] !== -1 && used[twins[index]] === 0) steps.length = start;
      while (stepTerms.length < steps.length) stepTerms.push(index);
    }

    if (steps.length > 1) search.costs ??= new Map();
    for (let index = 0; index < steps.length; index++) {
      used[stepTerms[index]] = 1;
      this.search(search, steps[index], count + 1, isOpen);
      used[stepTerms[index]] = 0;
    }
    const isComplete = isOpen || count + emptyCount >= (this.needsAll ? terms.length : 1);
    if (isComplete && (token.bit & search.follow) !== 0) search.out.push(from);
  }
}

function isCheapest(costs: Map<string, number>, state: string, cost: number): boolean {
  if (cost >= (costs.get(state) ?? Infinity)) return false;
  costs.set(state, cost);
  return true;
}
