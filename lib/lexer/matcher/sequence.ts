import { First } from '../tokens/first.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import { keepBest, type Step } from './step.js';
import { firstOfBoth, mayStart, Term } from './term.js';

/** `a b` */
export class Sequence extends Term {
  /** For each term, the classes that the terms after it can start with. */
  private readonly rest: number[];

  constructor(private readonly terms: readonly Term[]) {
    const rest: number[] = [];
    let first: number = First.Empty;
    for (let index = terms.length - 1; index >= 0; index--) {
      rest.push(first);
      first = firstOfBoth(terms[index].first, first);
    }
    super(first, false);
    this.rest = rest.reverse();
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const { terms } = this;
    if (terms.length === 0) out.push(from);
    let readings = [from];
    for (let index = 0; index < terms.length && readings.length > 0; index++) {
      const term = terms[index];
      const next = index === terms.length - 1 ? out : [];
      const start = next.length;
      const termFollow = firstOfBoth(this.rest[index], follow);
      const termSite = site === null || next === out ? site : site.inside(this, index);
      for (let each = 0; each < readings.length; each++) {
        const step = readings[each];
        if (mayStart(term, matcher.tokens[step.end])) term.advance(matcher, step, termFollow, termSite, next);
      }
      keepBest(next, start);
      readings = next;
    }
  }
}

/** `[ a? b? ]!` */
export class NonEmpty extends Term {
  constructor(private readonly term: Term) {
    super(term.first & ~First.Empty, false);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const start = out.length;
    this.term.advance(matcher, from, follow, site, out);
    const empty = out.indexOf(from, start);
    if (empty !== -1 && matcher.tokens[from.end].bit !== First.Any) out.splice(empty, 1);
  }
}
