import type { Matcher } from '../matcher/matcher.js';
import type { Site } from '../matcher/site.js';
import { Step } from '../matcher/step.js';
import { Term } from '../matcher/term.js';
import { Calculation } from '../math/calculation.js';
import { substitutionsInArgument } from '../math/extra-arguments.js';
import { mathTypeOf, PERCENTAGE } from '../math/math-type.js';
import { First } from '../tokens/first.js';

/** In `calc-size()` a sum is a length, and may use `size`. https://drafts.csswg.org/css-values-5/#calc-size */
function measure(matcher: Matcher, start: number): number {
  const length = mathTypeOf('length');
  const { parent } = matcher.tokens[start];
  if (parent?.name !== 'calc-size') {
    const end = new Calculation(matcher, PERCENTAGE).measureSum(start, null);
    return end === -1 ? new Calculation(matcher, length).measureSum(start, null) : end;
  }
  const basis = matcher.tokens[parent.index + 1];
  const hasSize = basis.bit === First.Any || (basis.index < start && basis.name !== 'any');
  return new Calculation(matcher, length, hasSize).measureSum(start, length);
}

/** `<calc-sum>`: a calculation with no function around it. */
export class CalcSum extends Term {
  constructor() {
    super(First.Any & ~(First.End | First.Comma), false);
  }

  override advance(matcher: Matcher, from: Step, _follow: number, _site: Site | null, out: Step[]): void {
    const end = measure(matcher, from.end);
    if (end !== -1) out.push(matcher.take(from.end, end, null, 0).after(from));
    // The sum may also end inside a substitution, which then supplies what follows.
    const [first] = substitutionsInArgument(matcher.tokens, from.end);
    if (first === from.end) out.push(from);
    else if (first !== undefined) out.push(new Step(from.end, first, null, null, 0).after(from));
  }
}
