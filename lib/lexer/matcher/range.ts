import type { DSNodeTypeOpts } from '../../definition-syntax/nodes.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import { consumeNumber } from '../../tokenizer/consume.js';
import { First } from '../tokens/first.js';
import { toCanonicalUnit } from '../units.js';
import type { ValueToken } from '../value-token.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import type { Step } from './step.js';
import { Term } from './term.js';

type Bound = [value: number, unit: string];

const NUMERIC = First.Number | First.Percentage | First.Dimension;

/** Rounding in a conversion must not put `100grad` above `90deg`. */
const TOLERANCE = 1e-12;

function readBound(bound: number | string | null, unbounded: number): Bound {
  if (typeof bound !== 'string') return [bound ?? unbounded, ''];
  const end = consumeNumber(bound, 0);
  return toCanonicalUnit(Number(bound.slice(0, end)), asciiLowerCase(bound.slice(end)));
}

/** How far the token is above the bound, or 0 if that is not known before the value is computed. */
function excess(token: ValueToken, [bound, boundUnit]: Bound): number {
  if (boundUnit === '' || bound === 0 || token.number === 0) return token.number - bound;
  const [value, unit] = toCanonicalUnit(token.number, token.name);
  return unit === boundUnit && Math.abs(value / bound - 1) > TOLERANCE ? value - bound : 0;
}

/** A shape records how any value compares with 0, and how a number does with 1. */
function isOnShape({ bit }: ValueToken, bound: Bound): boolean {
  const size = Math.abs(bound[0]);
  return size === 0 || size === Infinity || (size === 1 && bit === First.Number);
}

/** `<length [0,∞]>`. A math function is clamped and not refused. https://drafts.csswg.org/css-values-4/#numeric-ranges */
export class Range extends Term {
  private readonly min: Bound;
  private readonly max: Bound;

  constructor(
    readonly term: Term,
    { min, max }: DSNodeTypeOpts,
  ) {
    super(term.first, term.isSingle);
    this.min = readBound(min, -Infinity);
    this.max = readBound(max, Infinity);
  }

  override matchAt(matcher: Matcher, token: ValueToken): Step | null {
    return this.excludes(matcher, token) ? null : this.term.matchAt(matcher, token);
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    if (this.isSingle) super.advance(matcher, from, follow, site, out);
    else if (!this.excludes(matcher, matcher.tokens[from.end])) this.term.advance(matcher, from, follow, site, out);
  }

  private excludes(matcher: Matcher, token: ValueToken): boolean {
    if ((token.bit & ~NUMERIC) !== 0) return false;
    matcher.isBeyondShape ||= !isOnShape(token, this.min) || !isOnShape(token, this.max);
    return excess(token, this.min) < 0 || excess(token, this.max) > 0;
  }
}
