import { First } from '../tokens/first.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import { keepBest, type Step } from './step.js';
import { firstOfBoth, mayStart, Term } from './term.js';

/** A small integer, as the other counts are. `Infinity` would make V8 box them all. */
export const UNBOUNDED = 0x3fff_ffff;

/** `a?` */
export class Optional extends Term {
  constructor(private readonly term: Term) {
    super(term.first | First.Empty, false);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const { bit } = matcher.tokens[from.end];
    const start = out.length;
    if ((this.term.first & bit) !== 0) this.term.advance(matcher, from, follow, site, out);
    if ((follow & bit) !== 0 && !out.includes(from, start)) out.push(from);
  }
}

/** `a*`, `a+`, `a{1,4}` and `a#`. It is a loop, so a long list needs no stack. */
export class Repeat extends Term {
  /** From this count on, more rounds make no difference to what may follow. */
  private readonly enough: number;

  constructor(
    readonly term: Term,
    private readonly min: number,
    private readonly max: number,
    private readonly comma: Term | null,
  ) {
    super(min === 0 ? term.first | First.Empty : term.first, false);
    this.enough = Math.max(min, 1);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const { tokens } = matcher;
    const start = out.length;
    let reached = site !== null && this.max === UNBOUNDED ? site.inside(this, -1).reached : null;
    let readings = [from];
    for (let count = 0; readings.length > 0; count++) {
      for (let index = readings.length - 1; index >= 0 && count >= this.min; index--) {
        if ((tokens[readings[index].end].bit & follow) !== 0) out.push(readings[index]);
      }
      if (count === this.max) break;
      const state = this.max === UNBOUNDED ? Math.min(count, this.enough - 1) : count;
      readings = this.nextRound(matcher, readings, count, follow, site && site.inside(this, state));
      // A lone reading only moves forward, so it cannot meet itself.
      if (readings.length > 1) reached ??= new Set();
      if (reached !== null && count + 1 >= this.enough) readings = keepNew(readings, reached, from);
    }
    reverseFrom(out, start);
    keepBest(out, start);
  }

  private nextRound(matcher: Matcher, readings: Step[], count: number, follow: number, site: Site | null): Step[] {
    const { term, comma } = this;
    const termFollow = follow | (comma === null ? term.first & First.Any : First.Comma);
    const next: Step[] = [];
    for (const step of readings) {
      let heads = [step];
      if (comma !== null && count > 0) comma.advance(matcher, step, firstOfBoth(term.first, 0), null, (heads = []));
      for (const head of heads) {
        const token = matcher.tokens[head.end];
        const start = next.length;
        if (mayStart(term, token)) term.advance(matcher, head, termFollow, site, next);
        const empty = next.indexOf(head, start);
        if (empty === -1) continue;
        // A round of no tokens only makes up the count, and in a list only a substitution can stand for an item.
        const isNeeded = count < this.min || (comma !== null && (count === 0 || head !== step));
        if (!isNeeded || (comma !== null && token.bit !== First.Any)) next.splice(empty, 1);
      }
    }
    keepBest(next, 0);
    return next;
  }
}

function keepNew(readings: Step[], reached: Set<number>, from: Step): Step[] {
  return readings.filter((step) => step === from || (!reached.has(step.end) && reached.add(step.end)));
}

/** Puts the readings with more rounds first. */
function reverseFrom(steps: Step[], start: number): void {
  for (let low = start, high = steps.length - 1; low < high; low++, high--) {
    const step = steps[low];
    steps[low] = steps[high];
    steps[high] = step;
  }
}
