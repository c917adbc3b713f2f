import type { List, ListItem } from '../ast/list.js';
import type * as Node from '../ast/nodes.generated.js';
import type { CssNode } from '../ast/nodes.generated.js';

/** The `this` of a walk's callbacks: the closest enclosing node of each kind. */
export interface WalkContext {
  /** Return it to end the walk. */
  readonly break: symbol;
  /** Return it from `enter` to pass over the node's children and its `leave`. */
  readonly skip: symbol;
  root: CssNode;
  stylesheet: Node.StyleSheet | null;
  atrule: Node.Atrule | null;
  atrulePrelude: Node.AtrulePrelude | null;
  rule: Node.Rule | null;
  selector: Node.SelectorList | null;
  block: Node.Block | null;
  declaration: Node.Declaration | null;
  function: Node.FunctionNode | Node.PseudoClassSelector | Node.PseudoElementSelector | null;
}

/** A walk's callback. `item` and `list` are null for a node that is not in a list. */
export type EnterOrLeaveFn<NodeType = CssNode> = (
  this: WalkContext,
  node: NodeType,
  item: ListItem<CssNode>,
  list: List<CssNode>,
) => unknown;

/** The options of a walk over all nodes. */
export interface WalkOptionsNoVisit {
  enter?: EnterOrLeaveFn | undefined;
  leave?: EnterOrLeaveFn | undefined;
  /** Go from the last child to the first. */
  reverse?: boolean | undefined;
}

/** The options of a walk whose callbacks get nodes of one type. */
export interface WalkOptionsVisit<NodeType extends CssNode = CssNode> {
  visit: NodeType['type'];
  enter?: EnterOrLeaveFn<NodeType> | undefined;
  leave?: EnterOrLeaveFn<NodeType> | undefined;
  reverse?: boolean | undefined;
}

type VisitOf<NodeType> = NodeType extends CssNode ? WalkOptionsVisit<NodeType> : never;

/** The options of `walk`. `visit` narrows the node that the callbacks get. */
export type WalkOptions = VisitOf<CssNode> | (WalkOptionsNoVisit & { visit?: undefined });

/** The test of `find` and its kin. */
export type FindFn = (this: WalkContext, node: CssNode, item: ListItem<CssNode>, list: List<CssNode>) => unknown;

/** The type of `walk`. */
export interface WalkFunction {
  <Type extends CssNode['type']>(
    ast: CssNode | Node.CssNodePlain,
    options: { visit: Type } & Omit<WalkOptionsVisit<Extract<CssNode, { type: Type }>>, 'visit'>,
  ): void;
  (ast: CssNode | Node.CssNodePlain, options: EnterOrLeaveFn | WalkOptionsNoVisit): void;
  (ast: CssNode | Node.CssNodePlain, options: EnterOrLeaveFn | WalkOptions): void;
  /** Return it from a callback to end the walk. */
  readonly break: symbol;
  /** Return it from `enter` to pass over the node's children and its `leave`. */
  readonly skip: symbol;
  /** The first node that passes the test, or null. */
  find: (ast: CssNode, test: FindFn) => CssNode | null;
  /** The first node that passes the test in a reverse walk, or null. */
  findLast: (ast: CssNode, test: FindFn) => CssNode | null;
  /** All the nodes that pass the test. */
  findAll: (ast: CssNode, test: FindFn) => CssNode[];
}
