import type { List, ListItem } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { Route } from './routes.js';
import type { WalkContext } from './types.js';

export const BREAK = /* @__PURE__ */ Symbol('break-walk');
export const SKIP = /* @__PURE__ */ Symbol('skip-node');

/** In a tree of plain objects, a node's place is an index and an array. */
type Place = ListItem<CssNode> | number | null;
type Siblings = List<CssNode> | CssNode[] | null;
export type Callback = (this: WalkContext, node: CssNode, place: Place, siblings: Siblings) => unknown;

/** One walk. Each method returns whether a callback ended it. */
export class Traversal {
  private readonly context: WalkContext;

  constructor(
    root: CssNode,
    private readonly routes: Map<string, Route>,
    private readonly enter: Callback | null,
    private readonly leave: Callback | null,
    private readonly only: string | null,
    private readonly reverse: boolean,
  ) {
    this.context = {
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
    };
  }

  node(node: CssNode, place: Place, siblings: Siblings): boolean {
    const { enter, leave, only, context } = this;
    if (enter !== null && (only === null || node.type === only)) {
      const verdict = enter.call(context, node, place, siblings);
      if (verdict === BREAK) return true;
      if (verdict === SKIP) return false;
    }
    const route = this.routes.get(node.type);
    if (route !== undefined && this.fields(node, route)) return true;
    if (leave === null || (only !== null && node.type !== only)) return false;
    return leave.call(context, node, place, siblings) === BREAK;
  }

  private fields(node: CssNode, { context: name, fields }: Route): boolean {
    const context = this.context as unknown as Record<string, unknown>;
    const outer = name && context[name];
    if (name) context[name] = node;
    for (let count = 0; count < fields.length; count++) {
      const field = fields[this.reverse ? fields.length - 1 - count : count];
      const value = (node as unknown as Record<string, CssNode | Siblings>)[field];
      if (!value) continue;
      if (Array.isArray(value) ? this.array(value) : 'head' in value ? this.list(value) : this.node(value, null, null))
        return true;
    }
    if (name) context[name] = outer;
    return false;
  }

  private list(list: List<CssNode>): boolean {
    const { reverse } = this;
    const cursor = list.allocateCursor(list.tail, list.head);
    try {
      for (let item; (item = reverse ? cursor.prev : cursor.next) !== null;) {
        cursor.prev = item.prev;
        cursor.next = item.next;
        if (this.node(item.data, item, list)) return true;
      }
      return false;
    } finally {
      list.cursor = cursor.cursor;
    }
  }

  private array(nodes: CssNode[]): boolean {
    const step = (_: unknown, index: number): boolean => this.node(nodes[index], index, nodes);
    return this.reverse ? nodes.findLastIndex(step) !== -1 : nodes.some(step);
  }
}
