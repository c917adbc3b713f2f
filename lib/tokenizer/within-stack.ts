import { LimitError } from './limits.js';

/** Gives a `LimitError` for a stack overflow, and any other error as it is. */
export function overflowAsLimit(error: unknown, subject = 'input'): unknown {
  const overflowed = error instanceof RangeError && error.message.includes('call stack');
  return overflowed ? new LimitError('maxDepth', `The ${subject} nests deeper than the call stack allows`) : error;
}

/** Runs work that descends a tree. With a `maxDepth` far above the default, the call stack is the limit that is met. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw overflowAsLimit(error);
  }
}
