// Each search remembers its answers. Without that, `a a a a b` takes exponential time on a deep tree.
import { cellsOfColumn, columnsOfCell } from './html/tables.js';
import { firstAlong, type Step, type Test, type Tree, type TreeNode } from './tree.js';

function oneStep(step: Step, test: Test): Test {
  return (element) => {
    const other = step(element);
    return other !== null && test(other);
  };
}

function anySteps(step: Step, test: Test): Test {
  const memo = new Map<TreeNode, boolean>();
  const own = (element: TreeNode): true | undefined => test(element) || undefined;
  return (element) => firstAlong(step(element), step, memo, own, false);
}

function remembered(test: Test): Test {
  const memo = new Map<TreeNode, boolean>();
  return (element) => {
    let answer = memo.get(element);
    if (answer === undefined) memo.set(element, (answer = test(element)));
    return answer;
  };
}

function anyDescendant(tree: Tree, test: Test): Test {
  const memo = new Map<TreeNode, boolean>();
  return (root) => {
    const path = memo.has(root) ? [] : [{ element: root, unseen: tree.children(root) }];
    for (let last; (last = path.at(-1)) !== undefined;) {
      const child = last.unseen.pop();
      if (child === undefined) {
        memo.set(path.pop()!.element, false);
      } else if (memo.get(child) || test(child)) {
        for (const { element } of path.splice(0)) memo.set(element, true);
      } else if (!memo.has(child)) {
        path.push({ element: child, unseen: tree.children(child) });
      }
    }
    return memo.get(root)!;
  };
}

/** Tests the element on a combinator's right, given the test of its left. */
export function lookBack(tree: Tree, combinator: string, left: Test): Test {
  switch (combinator) {
    case '>':
      return oneStep(tree.parent, left);
    case '+':
      return oneStep(tree.previous, left);
    case '~':
      return anySteps(tree.previous, left);
    case '||':
      return (cell) => columnsOfCell(tree, cell).some(left);
    default:
      return anySteps(tree.parent, left);
  }
}

/** Tests the element on a combinator's left, given the test of its right, as `:has()` does. */
export function lookAhead(tree: Tree, combinator: string, right: Test): Test {
  switch (combinator) {
    case '>':
      return remembered((element) => tree.children(element).some(right));
    case '+':
      return oneStep(tree.next, right);
    case '~':
      return anySteps(tree.next, right);
    case '||':
      return remembered((column) => cellsOfColumn(tree, column).some(right));
    default:
      return anyDescendant(tree, right);
  }
}
