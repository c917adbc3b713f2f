/**
 * Stands for all that remains to be matched after a term. A repetition that gets to the same token at the same site
 * twice can find nothing new, so it stops there. That keeps `[ a+ ]+` and `a* a*` linear. Short values do without.
 */
export class Site {
  private readonly children = new Map<object, Map<number | string, Site>>();
  /** The tokens that a repetition has reached at this site. */
  readonly reached = new Set<number>();

  /** The site inside `term`, at the point of it that `state` names. */
  inside(term: object, state: number | string): Site {
    let sites = this.children.get(term);
    if (sites === undefined) this.children.set(term, (sites = new Map()));
    let site = sites.get(state);
    if (site === undefined) sites.set(state, (site = new Site()));
    return site;
  }
}

const MAX_SHORT_VALUE = 48;

/** The outermost site for matching so many tokens. */
export function siteFor(tokenCount: number): Site | null {
  return tokenCount > MAX_SHORT_VALUE ? new Site() : null;
}
