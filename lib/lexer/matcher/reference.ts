import type { Check } from '../restriction.js';
import { First } from '../tokens/first.js';
import type { ValueToken } from '../value-token.js';
import type { Matcher } from './matcher.js';
import { isOnlyShape } from './shape.js';
import type { Site } from './site.js';
import { Step, type MatchedSyntax } from './step.js';
import { Term } from './term.js';

/** `<type>` or `<'property'>`: puts a name on what its grammar matched. */
export class Reference extends Term {
  constructor(
    readonly syntax: MatchedSyntax,
    readonly term: Term,
  ) {
    super(term.first, term.isSingle);
  }

  override matchAt(matcher: Matcher, token: ValueToken): Step | null {
    const inner = this.term.matchAt(matcher, token);
    return inner && new Step(inner.start, inner.end, this.syntax, inner, inner.cost);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    if (this.isSingle) return super.advance(matcher, from, follow, site, out);
    const start = out.length;
    this.term.advance(matcher, from, follow, site, out);
    for (let index = start; index < out.length; index++) {
      const inner = out[index];
      if (inner === from) continue;
      out[index] = new Step(from.end, inner.end, this.syntax, inner, inner.cost - from.cost).after(from);
    }
  }
}

/** A grammar narrowed by a rule in prose. */
export class Restricted extends Term {
  constructor(
    readonly term: Term,
    private readonly check: Check,
    /** In a dialect, the grammar that the rule was written for. The rule has no say on what that does not match. */
    private readonly original: (() => Term) | null,
  ) {
    super(term.first, term.isSingle);
  }

  override matchAt(matcher: Matcher, token: ValueToken): Step | null {
    const { furthest } = matcher;
    const step = this.term.matchAt(matcher, token);
    const wrong = step && this.findWrong(matcher, step.start, step.end);
    if (!wrong) return step;
    matcher.furthest = Math.max(furthest, wrong.index);
    return null;
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    if (this.isSingle) return super.advance(matcher, from, follow, site, out);
    // Each substitution is one more place to start from, and a check needs its start: a long value goes unchecked.
    if (site !== null && matcher.hasSubstitution) return this.term.advance(matcher, from, follow, site, out);
    const readings: Step[] = [];
    let { furthest } = matcher;
    let isFurthestWrong = false;
    this.term.advance(matcher, from, follow, site && site.inside(this, from.end), readings);
    for (const step of readings) {
      const wrong = step === from ? null : this.findWrong(matcher, from.end, step.end);
      if (!wrong) out.push(step);
      else if (step.end >= matcher.furthest) isFurthestWrong = true;
      furthest = Math.max(furthest, wrong ? wrong.index : step.end);
    }
    if (isFurthestWrong) matcher.furthest = furthest;
  }

  private findWrong(matcher: Matcher, start: number, end: number): ValueToken | null | undefined {
    if (matcher.tokens[end].bit === First.Any) return null;
    const tokens = matcher.tokens.slice(start, end);
    matcher.isBeyondShape ||= !this.check.readsOnlyNames && !tokens.every(isOnlyShape);
    if (tokens.some(({ bit }) => bit === First.Any)) return null;
    if (this.original !== null && !matcher.test(this.original(), start, end)) return null;
    return this.check(tokens, matcher);
  }
}

/** A reference to a grammar from within itself, with no bracket between. */
export class Recursion extends Term {
  constructor(private readonly resolve: () => Term) {
    super(First.Any | First.Empty, false);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const active = matcher.memory<true>(this);
    if (active.has(from.end)) return;
    active.set(from.end, true);
    this.resolve().advance(matcher, from, follow, site, out);
    active.delete(from.end);
  }
}

/** A reference to a grammar that is not defined. It is an error only if the value matches in no other way. */
export class Missing extends Term {
  constructor(private readonly text: string) {
    super(First.Any, true);
  }

  override matchAt(matcher: Matcher): null {
    matcher.missing ??= this.text;
    return null;
  }
}
