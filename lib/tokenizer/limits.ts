/** Bounds on one input. Past either, a `LimitError` is thrown, in tolerant mode too. */
export interface Limits {
  /** How deep blocks, brackets and functions may nest. Default: 256. */
  maxDepth?: number | undefined;
  /** How many characters one input may have. Default: 64 × 2²⁰. */
  maxLength?: number | undefined;
}

export const enum DefaultLimit {
  MaxDepth = 256,
  MaxLength = 0x400_0000,
}

/** Thrown when the input, or work that it multiplies, goes past a limit. */
export class LimitError extends Error {
  override name = 'LimitError';
  /** The option that sets the limit, such as `'maxDepth'`. */
  readonly limit: string;
  /** Where in the source the limit was passed, if it was at one place. */
  declare offset?: number;
  declare line?: number;
  declare column?: number;

  constructor(limit: string, message: string, position?: { offset: number; line?: number; column?: number }) {
    super(message);
    this.limit = limit;
    Object.assign(this, position);
  }
}

export function checkLength(length: number, maxLength: number = DefaultLimit.MaxLength): void {
  if (length > maxLength) {
    throw new LimitError('maxLength', `The input has ${length} characters, more than maxLength (${maxLength})`);
  }
}

/** The error for the bracket at `position`, which nests deeper than `maxDepth`. */
export function depthError(
  maxDepth: number,
  position?: { offset: number; line?: number; column?: number },
): LimitError {
  return new LimitError('maxDepth', `The input nests deeper than maxDepth (${maxDepth})`, position);
}
