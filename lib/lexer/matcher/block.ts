import type { DSNode } from '../../definition-syntax/nodes.js';
import type { ValueToken } from '../value-token.js';
import type { Matcher } from './matcher.js';
import { Step } from './step.js';
import { Term } from './term.js';

/** How a block matched, and how far the attempt got. */
interface Attempt {
  inner: Step | null;
  furthest: number;
}

/** A function or a pair of brackets. Its contents are compiled when a value first has it. */
export class Block extends Term {
  private contents: Term | null = null;

  constructor(
    private readonly opener: Term,
    private readonly compileContents: () => Term,
    private readonly closer: DSNode,
  ) {
    super(opener.first, true);
  }

  override matchAt(matcher: Matcher, token: ValueToken): Step | null {
    const opening = this.opener.matchAt(matcher, token);
    if (opening === null) return null;
    // Alternatives that begin alike would match a nested block again at each level.
    const results = token.hasBlock && token.parent !== null ? matcher.memory<Attempt>(this) : null;
    let result = results?.get(token.index);
    if (result === undefined) {
      const { furthest } = matcher;
      const end = token.index + token.size;
      matcher.furthest = opening.end;
      const last = matcher.matchUpTo((this.contents ??= this.compileContents()), opening, end - 1);
      const inner = last && matcher.take(end - 1, end, this.closer, 0).after(last);
      result = { inner, furthest: matcher.furthest };
      results?.set(token.index, result);
      matcher.furthest = furthest;
    }
    matcher.reach(result.furthest);
    return result.inner && new Step(token.index, result.inner.end, null, result.inner, 0);
  }
}
