import type { DSNode, DSNodeCombinator, DSNodeGroup } from './nodes.js';

/** Terms with a combinator between each two. */
export type Run = (DSNode | DSNodeCombinator)[];

const LOOSEST_FIRST = ['|', '||', '&&', ' '] as const;

/** Adds a term to a run. Where no combinator came before it, it is juxtaposed. */
export function appendTerm(run: Run, term: DSNode): void {
  if (run.length % 2 === 1) run.push(' ');
  run.push(term);
}

/** https://drafts.csswg.org/css-values-4/#component-combinators */
export function groupByPrecedence(run: Run): DSNodeGroup {
  const combinator = LOOSEST_FIRST.find((each) => run.includes(each)) ?? ' ';
  const terms: DSNode[] = [];
  for (let start = 0, end = 1; end <= run.length; end += 2) {
    if (end < run.length && run[end] !== combinator) continue;
    terms.push(end - start === 1 ? (run[start] as DSNode) : groupByPrecedence(run.slice(start, end)));
    start = end + 1;
  }
  return { type: 'Group', terms, combinator, disallowEmpty: false, explicit: false };
}
