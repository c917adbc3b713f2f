import type { MatchContext } from '../restriction.js';
import { First } from '../tokens/first.js';
import type { ValueToken } from '../value-token.js';
import type { Grammars } from './grammars.js';
import type { Root } from './root.js';
import { siteFor } from './site.js';
import { Step, type MatchedSyntax } from './step.js';
import type { Term } from './term.js';

/** The state of matching one value. */
export class Matcher implements MatchContext {
  /** The first token that no reading has accepted: where a mismatch is reported. */
  furthest = 0;
  /** The range of tokens that is being matched. */
  start = 0;
  end: number;
  /** Whether some token stands for any run of tokens. */
  hasSubstitution = false;
  /** Whether the match has looked at more of some token than a `Shape` records. */
  isBeyondShape = false;
  /** A reference to an undefined grammar that a reading ran into. */
  missing: string | null = null;
  private memories: Map<unknown, Map<number, unknown>> | null = null;

  constructor(
    readonly grammars: Grammars,
    readonly tokens: readonly ValueToken[],
    /** The grammar of the whole value. */
    readonly root: Root,
  ) {
    this.end = tokens.length - 1;
  }

  /** The best reading of the whole range by `term`. */
  match(term: Term): Step | null {
    const { tokens, start, end } = this;
    const token = tokens[start];
    if (term.isSingle && start + token.size === end && token.bit !== First.Any) {
      return (term.first & token.bit) === 0 ? null : term.matchAt(this, token);
    }
    return this.matchUpTo(term, new Step(start, start, null, null, 0), end);
  }

  /** The best reading that continues `from` with `term` and ends at the token `end`. */
  matchUpTo(term: Term, from: Step, end: number): Step | null {
    const readings: Step[] = [];
    term.advance(this, from, this.tokens[end].bit, siteFor(end - from.end), readings);
    let best: Step | null = null;
    for (let index = 0; index < readings.length; index++) {
      const step = readings[index];
      const isWhole = step.end === end || this.skipSubstitutions(step.end) === end;
      if (isWhole && (best === null || step.cost < best.cost)) best = step;
    }
    return best;
  }

  matches(syntax: string, tokens: readonly ValueToken[]): boolean {
    const start = tokens.length === 0 ? this.end : tokens[0].index;
    return this.test(this.grammars.ofOwnText(syntax), start, start + tokens.length);
  }

  /** Whether `term` matches the tokens from `start` up to `end`. It leaves no mark on the match in progress. */
  test(term: Term, start: number, end: number): boolean {
    const { furthest, start: outerStart, end: outerEnd } = this;
    this.start = start;
    this.end = end;
    const isMatch = this.match(term) !== null;
    this.furthest = furthest;
    this.start = outerStart;
    this.end = outerEnd;
    return isMatch;
  }

  /** Accepts the tokens from `start` up to `end`. */
  take(start: number, end: number, syntax: MatchedSyntax | null, cost: number): Step {
    if (end > this.furthest) this.furthest = end;
    return new Step(start, end, syntax, null, cost);
  }

  /** Notes that all before the token `index` was acceptable. */
  reach(index: number): void {
    if (index > this.furthest) this.furthest = index;
  }

  /** The first token from `index` on that is not a substitution function. */
  skipSubstitutions(index: number): number {
    const { tokens } = this;
    while (tokens[index].bit === First.Any) index += tokens[index].size;
    this.reach(index);
    return index;
  }

  /** What `owner` has noted about tokens, by their index, where trying again could multiply the work. */
  memory<Note>(owner: unknown): Map<number, Note> {
    let notes = (this.memories ??= new Map()).get(owner);
    if (notes === undefined) this.memories.set(owner, (notes = new Map()));
    return notes;
  }
}
