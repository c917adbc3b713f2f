import { appendTerm, groupByPrecedence, type Run } from '../../definition-syntax/group.js';
import type { DSNode, DSNodeGroup } from '../../definition-syntax/nodes.js';

/** A function or a pair of brackets in a grammar, with the terms between. */
export interface BlockNode {
  type: 'Block';
  opener: DSNode;
  contents: Run;
  closer: DSNode;
}

const CLOSERS = /* @__PURE__ */ new Map([
  ['(', ')'],
  ['[', ']'],
  ['{', '}'],
]);

function bracketOf(node: Run[number]): string {
  if (typeof node === 'string') return '';
  if (node.type === 'Function' || (node.type === 'Type' && node.name === 'function-token')) return '(';
  if (node.type === 'Token') return node.value;
  return node.type === 'String' ? node.value.slice(1, -1) : '';
}

const isImplicitGroup = (node: DSNode): node is DSNodeGroup => node.type === 'Group' && !node.explicit;

function hasOpener({ terms }: DSNodeGroup): boolean {
  return terms.some(
    (term) => term.type !== 'Keyword' && (isImplicitGroup(term) ? hasOpener(term) : CLOSERS.has(bracketOf(term))),
  );
}

function flatten({ terms, combinator }: DSNodeGroup, run: Run): Run {
  terms.forEach((term, index) => {
    if (index > 0) run.push(combinator);
    if (isImplicitGroup(term) && !term.disallowEmpty && term.terms.length > 0) flatten(term, run);
    else run.push(term);
  });
  return run;
}

/** `f( a )?` reads as `f( a [ ) ]?`. Returns the closer under its multipliers, and a way to put them on the block. */
function unwrap(node: DSNode): [closer: DSNode, multiply: (block: DSNode) => DSNode] {
  if (node.type !== 'Multiplier') return [node, (block) => block];
  const [closer, multiply] = unwrap(node.term);
  return [closer, (block) => ({ ...node, term: multiply(block) }) as DSNode];
}

/**
 * In the tree of `f( a | b )`, as in css-tree's, `f(` and `)` are terms in different alternatives. This groups the
 * terms again with each pair of brackets as one `BlockNode`, which is what the specs mean.
 */
export function pairBrackets(group: DSNodeGroup): DSNodeGroup {
  if (!hasOpener(group)) return group;
  const run: Run = [];
  const openers: number[] = [];
  for (const item of flatten(group, [])) {
    const start = openers.at(-1);
    if (start !== undefined && typeof item !== 'string') {
      const [closer, multiply] = unwrap(item);
      if (bracketOf(closer) === CLOSERS.get(bracketOf(run[start]))) {
        const [opener, , ...contents] = run.splice(start, run.length - start);
        const block: BlockNode = { type: 'Block', opener: opener as DSNode, contents: contents.slice(0, -1), closer };
        appendTerm(run, multiply(block as unknown as DSNode));
        openers.pop();
        continue;
      }
    }
    if (CLOSERS.has(bracketOf(item))) openers.push(run.length);
    run.push(item);
  }
  return groupByPrecedence(run);
}
