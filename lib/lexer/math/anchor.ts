import { Choice } from '../matcher/choice.js';
import type { Matcher } from '../matcher/matcher.js';
import { Reference, Restricted } from '../matcher/reference.js';
import { Repeat } from '../matcher/repeat.js';
import type { Term } from '../matcher/term.js';
import type { ValueToken } from '../value-token.js';

function findType(term: Term, name: string): Term | undefined {
  if (term instanceof Reference && term.syntax.type === 'Type' && term.syntax.name === name) return term;
  if (term instanceof Reference || term instanceof Restricted || term instanceof Repeat) {
    return findType(term.term, name);
  }
  return term instanceof Choice ? term.others.map((each) => findType(each, name)).find(Boolean) : undefined;
}

/** An anchor function is a length inside math, in the properties that take it on its own. */
export function matchesAnchorFunction(matcher: Matcher, token: ValueToken): boolean {
  return Boolean(findType(matcher.root, `${token.name}()`)?.matchAt(matcher, token));
}
