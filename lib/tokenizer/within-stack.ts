import { LimitError } from './limits.js';

/** Runs work that descends a tree. With a `maxDepth` far above the default, the call stack is the limit that is met. */
export function withinStack<Result>(work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    const overflowed = error instanceof RangeError && error.message.includes('call stack');
    throw overflowed ? new LimitError('maxDepth', 'The input nests deeper than the call stack allows') : error;
  }
}
