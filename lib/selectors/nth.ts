import type { Nth } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import type { Step, Test, Tree, TreeNode } from './tree.js';

/** Whether a position, counted from 1, is one of An+B. */
export function positionTest({ nth }: Nth): (position: number) => boolean {
  const a = nth.type === 'Identifier' ? 2 : Number(nth.a);
  const b = nth.type === 'Identifier' ? Number(canonicalName(nth.name) === 'odd') : Number(nth.b);
  return (position) => position === b || ((position - b) % a === 0 && (position - b) / a > 0);
}

/** Gives how many elements pass `counts`, among one and those before it. Each is counted once. */
export function counter(before: Step, counts: Test): (element: TreeNode) => number {
  const totals = new Map<TreeNode, number>();
  return (element) => {
    const uncounted: TreeNode[] = [];
    let known: TreeNode | null = element;
    for (; known !== null && !totals.has(known); known = before(known)) uncounted.push(known);
    let total = known === null ? 0 : totals.get(known)!;
    for (const each of uncounted.reverse()) totals.set(each, (total += Number(counts(each))));
    return total;
  };
}

/** Each child's position among those of its type, from the start and from the end. */
function positionsByType(tree: Tree, parent: TreeNode): Map<TreeNode, { index: number; ofType: TreeNode[] }> {
  const byType = new Map<string, TreeNode[]>();
  const positions = new Map<TreeNode, { index: number; ofType: TreeNode[] }>();
  for (const child of tree.children(parent)) {
    const type = `${tree.name(child)} ${tree.namespace(child)}`;
    const ofType = byType.get(type) ?? [];
    byType.set(type, ofType);
    positions.set(child, { index: ofType.push(child) - 1, ofType });
  }
  return positions;
}

export function positionOfType(tree: Tree, element: TreeNode, fromEnd: boolean): number {
  const parent = tree.adapter.parent(element) ?? null;
  const found = parent === null ? undefined : tree.once(positionsByType, parent).get(element);
  if (found === undefined) return 1;
  return fromEnd ? found.ofType.length - found.index : found.index + 1;
}
