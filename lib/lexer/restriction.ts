import type { ValueToken } from './value-token.js';

/** What a check or a generic type can ask of the match that it runs in. */
export interface MatchContext {
  /** Whether `tokens`, a contiguous run of whole components, match the grammar `syntax`. */
  matches(syntax: string, tokens: readonly ValueToken[]): boolean;
}

/** A rule that a spec gives in prose. It gets the tokens that a grammar matched, and returns the first wrong one. */
export interface Check {
  (tokens: ValueToken[], context: MatchContext): ValueToken | null | undefined;
  /** Set if it reads only the tokens' types and names. Its verdict is then reused for values of the same shape. */
  readsOnlyNames?: boolean;
}

/** Checks by the name of the grammar that they narrow. A descriptor's key is `atrule/descriptor`. */
export interface Restrictions {
  types: Record<string, Check>;
  properties: Record<string, Check>;
  descriptors: Record<string, Check>;
  preludes: Record<string, Check>;
}
