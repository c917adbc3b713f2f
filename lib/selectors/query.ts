import type { Place } from '../lexer/selector/place.js';
import type { Test, Tree } from './tree.js';

/** What the tests of one query share, and where in the selector the part being compiled stands. */
export interface Query {
  readonly tree: Tree;
  readonly isScope: Test;
  /** Namespace URLs by prefix. The default namespace's prefix is `''`. */
  readonly namespaces: ReadonlyMap<string, string>;
  readonly place: Place;
  /** How many combinators the selectors around this one have. */
  readonly combinators: number;
}

export const always: Test = () => true;
export const never: Test = () => false;

export function allOf(tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0];
  return (element) => {
    for (const test of tests) if (!test(element)) return false;
    return true;
  };
}

export function anyOf(tests: readonly Test[]): Test {
  if (tests.length === 1) return tests[0];
  return (element) => {
    for (const test of tests) if (test(element)) return true;
    return false;
  };
}
