import type { CssNode } from '../ast/nodes.generated.js';
import type { Route, Routes } from './routes.js';
import { BREAK, SKIP, visitNode, type Callback, type Plan } from './traversal.js';
import type { EnterOrLeaveFn, FindFn, WalkFunction, WalkOptions } from './types.js';

const callback = (value: unknown): Callback | null => (typeof value === 'function' ? (value as Callback) : null);

export function createWalk(table: Routes, isStandard: boolean): WalkFunction {
  let routes: Map<string, Route> | undefined;

  function walk(root: CssNode, options: EnterOrLeaveFn | WalkOptions): void {
    const { enter, leave, visit, reverse } =
      typeof options === 'function' ? ({ enter: options } as WalkOptions) : (options ?? {});
    const plan: Plan = {
      routes: (routes ??= new Map(Object.entries(table))),
      isStandard,
      enter: callback(enter),
      leave: callback(leave),
      only: visit || null,
      isShallow: visit === 'Atrule' || visit === 'Rule' || visit === 'Declaration',
      reverse: Boolean(reverse),
      context: {
        break: BREAK,
        skip: SKIP,
        root,
        stylesheet: null,
        atrule: null,
        atrulePrelude: null,
        rule: null,
        selector: null,
        block: null,
        declaration: null,
        function: null,
      },
    };
    if (visit && !routes.has(visit)) {
      throw new Error(
        `Bad value \`${visit}\` for \`visit\` option (should be: ${Object.keys(table).sort().join(', ')})`,
      );
    }
    if (!plan.enter && !plan.leave) {
      throw new Error("Neither `enter` nor `leave` walker handler is set or both aren't a function");
    }
    visitNode(plan, root, null, null);
  }

  function search(ast: CssNode, test: FindFn, reverse: boolean, verdict?: symbol): CssNode[] {
    const found: CssNode[] = [];
    (walk as WalkFunction)(ast, {
      reverse,
      enter(node, item, list) {
        return test.call(this, node, item, list) && found.push(node) && verdict;
      },
    });
    return found;
  }

  return Object.assign(walk, {
    break: BREAK,
    skip: SKIP,
    find: (ast: CssNode, test: FindFn) => search(ast, test, false, BREAK)[0] ?? null,
    findLast: (ast: CssNode, test: FindFn) => search(ast, test, true, BREAK)[0] ?? null,
    findAll: (ast: CssNode, test: FindFn) => search(ast, test, false),
  }) as WalkFunction;
}
