import { LimitError } from '../tokenizer/limits.js';
import type { PassContext, Place } from '../transform/context.js';
import type { BundleAsyncOptions } from './options.js';

export const enum DefaultBundleLimit {
  MaxImports = 200_000,
  MaxRepeatedLength = 0x80_0000,
}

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

/** Counts the imports that one walk over the files follows. */
export class ImportCounter {
  private count = 0;
  private readonly limit: number;

  constructor(
    options: BundleAsyncOptions,
    private readonly context: PassContext,
  ) {
    this.limit = options.maxImports ?? DefaultBundleLimit.MaxImports;
  }

  add(place: Place): void {
    if (++this.count > this.limit)
      throw limitError('maxImports', this.limit, 'With their repetitions, there are more imports', place, this.context);
  }
}
