import type { DSNode } from '../../definition-syntax/nodes.js';

/** What a part of a value matched: a node of a grammar, or the named grammar that the match began with. */
export type MatchedSyntax = DSNode | { type: 'AtrulePrelude' | 'AtruleDescriptor'; name: string };

/** One reading of the tokens from `start` up to `end`. Readings that begin alike share the steps before they part. */
export class Step {
  /** The step that ends where this one starts. */
  previous: Step | null = null;

  constructor(
    readonly start: number,
    readonly end: number,
    /** Null for a step that only holds tokens or other steps. */
    readonly syntax: MatchedSyntax | null,
    /** The last of the steps inside this one. They lead back to null, or to `previous`. */
    readonly inner: Step | null,
    /** Counts against readings that take a keyword as a custom name, or 0 as a length. It includes earlier steps. */
    public cost: number,
  ) {}

  /** Appends this new step to a reading. */
  after(previous: Step): this {
    this.previous = previous;
    this.cost += previous.cost;
    return this;
  }
}

/** The steps directly inside `step`, in order. */
export function innerSteps({ inner, previous }: Step): Step[] {
  const steps: Step[] = [];
  for (let step = inner; step !== null && step !== previous; step = step.previous) steps.push(step);
  return steps.reverse();
}

const MAX_SEARCHED = 8;

/**
 * Of the readings from `steps[start]` on, keeps one for each end: the cheapest, then the first. What follows depends
 * only on where a reading ends, so this is what keeps the work from multiplying.
 */
export function keepBest(steps: Step[], start: number): void {
  if (steps.length - start < 2) return;
  const slots = steps.length - start > MAX_SEARCHED ? new Map<number, number>() : null;
  let length = start;
  for (let index = start; index < steps.length; index++) {
    const step = steps[index];
    let slot = start;
    if (slots === null) while (slot < length && steps[slot].end !== step.end) slot++;
    else slots.set(step.end, (slot = slots.get(step.end) ?? length));
    if (slot === length) steps[length++] = step;
    else if (step.cost < steps[slot].cost) steps[slot] = step;
  }
  steps.length = length;
}
