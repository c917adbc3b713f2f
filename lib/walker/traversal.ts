import type { List, ListCursor, ListItem } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { Route } from './routes.js';
import type { WalkContext } from './types.js';

export const BREAK = /* @__PURE__ */ Symbol('break-walk');
export const SKIP = /* @__PURE__ */ Symbol('skip-node');

/** In a tree of plain objects, a node's place is an index and an array. */
type Place = ListItem<CssNode> | number | null;
type Siblings = List<CssNode> | CssNode[] | null;
export type Callback = (this: WalkContext, node: CssNode, place: Place, siblings: Siblings) => unknown;

export interface Plan {
  routes: Map<string, Route>;
  /** Whether the standard types have their standard routes. */
  isStandard: boolean;
  enter: Callback | null;
  leave: Callback | null;
  only: string | null;
  /** Whether to stay out of preludes, selectors and values. */
  isShallow: boolean;
  reverse: boolean;
  context: WalkContext;
}

// Each function returns whether a callback ended the walk.

export function visitNode(plan: Plan, node: CssNode, place: Place, siblings: Siblings): boolean {
  const { enter, leave, only, context } = plan;
  if (enter !== null && (only === null || node.type === only)) {
    const verdict = enter.call(context, node, place, siblings);
    if (verdict === BREAK) return true;
    if (verdict === SKIP) return false;
  }
  if (plan.isStandard ? visitStandardFields(plan, node) : visitFields(plan, node)) return true;
  if (leave === null || (only !== null && node.type !== only)) return false;
  return leave.call(context, node, place, siblings) === BREAK;
}

/** The commonest types by name: following a route by its field names is slower. */
function visitStandardFields(plan: Plan, node: CssNode): boolean {
  const { context } = plan;
  let ended: boolean;
  switch (node.type) {
    case 'ClassSelector':
    case 'Combinator':
    case 'Identifier':
    case 'Dimension':
    case 'Number':
    case 'Raw':
    case 'Operator':
    case 'TypeSelector':
    case 'Percentage':
    case 'Hash':
      return false;
    case 'Value':
    case 'Selector':
      return visitChildren(plan, node.children);
    case 'Declaration': {
      const outer = context.declaration;
      context.declaration = node;
      ended = !plan.isShallow && visitChild(plan, node.value);
      context.declaration = outer;
      return ended;
    }
    case 'SelectorList': {
      const outer = context.selector;
      context.selector = node;
      ended = !plan.isShallow && visitChildren(plan, node.children);
      context.selector = outer;
      return ended;
    }
    case 'Block': {
      const outer = context.block;
      context.block = node;
      ended = visitChildren(plan, node.children);
      context.block = outer;
      return ended;
    }
    case 'Function':
    case 'PseudoClassSelector': {
      const outer = context.function;
      context.function = node;
      ended = visitChildren(plan, node.children);
      context.function = outer;
      return ended;
    }
    case 'Rule': {
      if (plan.reverse) break;
      const outer = context.rule;
      context.rule = node;
      ended = visitChild(plan, node.prelude) || visitChild(plan, node.block);
      context.rule = outer;
      return ended;
    }
  }
  return visitFields(plan, node);
}

function visitFields(plan: Plan, node: CssNode): boolean {
  const route = plan.routes.get(node.type);
  if (route === undefined || route.length === 0) return false;
  const name = route[0];
  if (plan.isShallow && (name === 'atrulePrelude' || name === 'selector' || name === 'declaration')) return false;
  const context = plan.context as unknown as Record<string, unknown>;
  const outer = name && context[name];
  if (name) context[name] = node;
  for (let index = 1; index < route.length; index++) {
    const field = route[plan.reverse ? route.length - index : index] as string;
    const value = (node as unknown as Record<string, CssNode & Siblings>)[field];
    if (field !== 'children' && value?.type ? visitChild(plan, value) : visitChildren(plan, value)) return true;
  }
  if (name) context[name] = outer;
  return false;
}

function visitChild(plan: Plan, node: CssNode | null): boolean {
  return node ? visitNode(plan, node, null, null) : false;
}

function visitArray(plan: Plan, nodes: CssNode[]): boolean {
  const step = (node: CssNode, index: number): boolean => visitNode(plan, node, index, nodes);
  return plan.reverse ? nodes.findLastIndex(step) !== -1 : nodes.some(step);
}

/** A cursor lets the list be changed. Storing a newly made one in each list cost a tenth of a walk. */
let spareCursors: ListCursor<CssNode> | null = null;

function visitChildren(plan: Plan, list: Siblings): boolean {
  if (!list) return false;
  if (Array.isArray(list)) return visitArray(plan, list);
  const { reverse } = plan;
  const cursor = spareCursors ?? { prev: null, next: null, cursor: null };
  spareCursors = cursor.cursor;
  cursor.cursor = list.cursor;
  list.cursor = cursor;
  try {
    for (let item = reverse ? list.tail : list.head; item !== null; item = reverse ? cursor.prev : cursor.next) {
      if (reverse) cursor.prev = item.prev;
      else cursor.next = item.next;
      if (visitNode(plan, item.data, item, list)) return true;
    }
    return false;
  } finally {
    list.cursor = cursor.cursor;
    cursor.prev = cursor.next = null;
    cursor.cursor = spareCursors;
    spareCursors = cursor;
  }
}
