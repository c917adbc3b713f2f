import { First } from '../tokens/first.js';
import type { ValueToken } from '../value-token.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import type { Step } from './step.js';

/** A compiled part of a grammar. One that can match in only one way overrides `matchAt`, and any other `advance`. */
export abstract class Term {
  constructor(
    /** The classes of token that the term can start with. */
    readonly first: number,
    /** Whether it always takes exactly one component value, so that `matchAt` is all there is to it. */
    readonly isSingle: boolean,
  ) {}

  /** A new step that starts at `token`, or null. */
  matchAt(_matcher: Matcher, _token: ValueToken): Step | null {
    return null;
  }

  /**
   * Adds to `out` the readings that continue `from` with this term, the preferred ones first. A match of no tokens
   * adds `from` itself. Readings before a token that is not in the classes `follow` may be left out.
   */
  advance(matcher: Matcher, from: Step, follow: number, _site: Site | null, out: Step[]): void {
    const { tokens } = matcher;
    let token = tokens[from.end];
    if (token.bit === First.Any) {
      // A substitution may supply this term and more, or it may have ended.
      out.push(from);
      token = tokens[matcher.skipSubstitutions(from.end)];
    }
    if ((token.bit & this.first) === 0 || token.index >= matcher.end) return;
    const step = this.matchAt(matcher, token);
    if (step !== null && (tokens[step.end].bit & follow) !== 0) out.push(step.after(from));
  }
}

/** Whether `term` is worth trying at `token`. */
export function mayStart(term: Term, token: ValueToken): boolean {
  return (term.first & (token.bit | First.Empty)) !== 0;
}

/** The classes that can come first in something with the classes `first` and then something with `next`. */
export function firstOfBoth(first: number, next: number): number {
  return (first & First.Empty) === 0 ? first : (first & ~First.Empty) | next;
}

/** The classes that any of `terms` can start with. */
export function firstOfAny(terms: readonly Term[]): number {
  let first = 0;
  for (const term of terms) first |= term.first;
  return first;
}
