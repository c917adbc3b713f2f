import type { CssNode } from '../ast/nodes.generated.js';
import { createWalk } from './create-walk.js';
import { standardRoutes } from './routes.generated.js';
import type { FindFn, WalkFunction } from './types.js';

/**
 * Visits every node of a tree, depth first. The callbacks may add and remove nodes.
 *
 * @example
 * walk(ast, { visit: 'Declaration', enter(node, item, list) { if (node.important) list.remove(item); } });
 */
export const walk: WalkFunction = /* @__PURE__ */ createWalk(standardRoutes, true);

/** The first node that passes the test, or null. */
export const find = (ast: CssNode, test: FindFn): CssNode | null => walk.find(ast, test);

/** The first node that passes the test in a reverse walk, or null. */
export const findLast = (ast: CssNode, test: FindFn): CssNode | null => walk.findLast(ast, test);

/** All the nodes that pass the test, in source order. */
export const findAll = (ast: CssNode, test: FindFn): CssNode[] => walk.findAll(ast, test);
