import { Token } from '../../tokenizer/token-type.js';
import { First } from '../tokens/first.js';
import type { ValueToken } from '../value-token.js';
import { Literal } from './literals.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import { keepBest, type Step } from './step.js';
import { firstOfAny, mayStart, Term } from './term.js';

/** `a | b` */
export class Choice extends Term {
  private readonly keywords = new Map<string, Literal>();
  readonly others: Term[] = [];

  constructor(terms: readonly Term[]) {
    super(
      firstOfAny(terms),
      terms.every((term) => term.isSingle),
    );
    for (const term of terms) {
      if (term instanceof Literal && term.type === Token.Ident) this.keywords.set(term.name, term);
      else this.others.push(term);
    }
  }

  override matchAt(matcher: Matcher, token: ValueToken): Step | null {
    const keyword = token.type === Token.Ident ? this.keywords.get(token.name) : undefined;
    if (keyword !== undefined) return keyword.matchAt(matcher, token);
    const { others } = this;
    let costly: Step | null = null;
    for (let index = 0; index < others.length; index++) {
      const step = (others[index].first & token.bit) === 0 ? null : others[index].matchAt(matcher, token);
      if (step !== null && step.cost === 0) return step;
      costly ??= step;
    }
    return costly;
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    if (this.isSingle) return super.advance(matcher, from, follow, site, out);
    const { others } = this;
    const start = out.length;
    const token = matcher.tokens[from.end];
    if (token.type === Token.Ident) {
      this.keywords.get(token.name)?.advance(matcher, from, follow, site, out);
    } else if (token.bit === First.Any) {
      for (const keyword of this.keywords.values()) keyword.advance(matcher, from, follow, site, out);
    }
    for (let index = 0; index < others.length; index++) {
      if (mayStart(others[index], token)) others[index].advance(matcher, from, follow, site, out);
    }
    keepBest(out, start);
  }
}
