import type { Matcher } from '../matcher/matcher.js';
import type { Step } from '../matcher/step.js';
import { Term } from '../matcher/term.js';
import type { ValueToken } from '../value-token.js';

/** How well a component value fits a type. */
export const enum Fit {
  No,
  Yes,
  /** Only if no other part of the grammar takes it. */
  Weak,
}

/** The fit that a plain test stands for. */
export const fitIf = (isFit: boolean): Fit => (isFit ? Fit.Yes : Fit.No);

/** One component value, judged by a function. */
export class Component extends Term {
  constructor(
    first: number,
    private readonly judge: (token: ValueToken, matcher: Matcher) => Fit,
  ) {
    super(first, true);
  }

  override matchAt(matcher: Matcher, token: ValueToken): Step | null {
    const fit = this.judge(token, matcher);
    if (fit === Fit.No) return null;
    // The earlier a weak fit, the more it costs: in `ease ease` the first is the keyword.
    const cost = fit === Fit.Weak ? matcher.tokens.length - token.index : 0;
    return matcher.take(token.index, token.index + token.size, null, cost);
  }
}

/** A run of tokens, measured by a function that returns the index after it, or -1. */
export class Run extends Term {
  constructor(
    first: number,
    private readonly measure: (matcher: Matcher, index: number) => number,
  ) {
    super(first, false);
  }

  override matchAt(matcher: Matcher, { index }: ValueToken): Step | null {
    matcher.isBeyondShape = true;
    const end = this.measure(matcher, index);
    return end > index && end <= matcher.end ? matcher.take(index, end, null, 0) : null;
  }
}
