import type { NodeShape } from '../ast/node.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { findRoutes, withoutPreludesAndValues, type Route } from './routes.js';
import { BREAK, SKIP, Traversal, type Callback } from './traversal.js';
import type { EnterOrLeaveFn, FindFn, WalkFunction, WalkOptions } from './types.js';

const callback = (value: unknown): Callback | null => (typeof value === 'function' ? (value as Callback) : null);

export function createWalk(shapes: Readonly<Record<string, NodeShape>>): WalkFunction {
  let allRoutes: Map<string, Route> | undefined;
  let blockRoutes: Map<string, Route> | undefined;

  function walk(root: CssNode, options: EnterOrLeaveFn | WalkOptions): void {
    const { enter, leave, visit, reverse } =
      typeof options === 'function' ? ({ enter: options } as WalkOptions) : (options ?? {});
    if (visit && !Object.hasOwn(shapes, visit)) {
      const types = Object.keys(shapes).sort().join(', ');
      throw new Error(`Bad value \`${visit}\` for \`visit\` option (should be: ${types})`);
    }
    if (!callback(enter) && !callback(leave)) {
      throw new Error("Neither `enter` nor `leave` walker handler is set or both aren't a function");
    }
    let routes = (allRoutes ??= findRoutes(shapes));
    if (visit === 'Atrule' || visit === 'Rule' || visit === 'Declaration') {
      routes = blockRoutes ??= withoutPreludesAndValues(routes);
    }
    new Traversal(root, routes, callback(enter), callback(leave), visit || null, Boolean(reverse)).node(
      root,
      null,
      null,
    );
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
