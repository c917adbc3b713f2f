import { LimitError } from '../tokenizer/limits.js';
import type { PassContext, Place } from '../transform/context.js';
import type { BundleAsyncOptions } from './options.js';

const LIMITS = {
  maxImports: { usual: 200_000, problem: 'With their repetitions, there are more imports' },
  maxRepeatedLength: { usual: 0x80_0000, problem: 'Copies of rules and conditions add more characters' },
};

/** The error for a limit that was passed at `place`. `problem` is the start of its message. */
export function limitError(
  limit: string,
  value: number,
  problem: string,
  place: Place,
  context: PassContext,
): LimitError {
  const { filename: fileName, ...loc } = context.locate(place);
  return Object.assign(new LimitError(limit, `${problem} than the limit, ${limit} (${value})`), { fileName, loc });
}

/** Adds up work that can multiply, and throws once it is past its limit. */
export class Budget {
  private spent = 0;

  constructor(
    private readonly limit: keyof typeof LIMITS,
    private readonly options: BundleAsyncOptions,
    private readonly context: PassContext,
  ) {}

  spend(amount: number, place: Place): void {
    const { usual, problem } = LIMITS[this.limit];
    const value = this.options[this.limit] ?? usual;
    if ((this.spent += amount) > value) throw limitError(this.limit, value, problem, place, this.context);
  }
}
