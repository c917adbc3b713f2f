import type { CssNode } from '../ast/nodes.generated.js';
import { checkSelectorList } from '../lexer/selector/check-selector-list.js';
import { topLevel } from '../lexer/selector/place.js';
import type { Limits } from '../tokenizer/limits.js';
import type { Adapter } from './adapter.js';
import { lookBack } from './combinators.js';
import { compileSelector } from './compile.js';
import { domAdapter } from './dom-adapter.js';
import { hasState } from './html/states.js';
import { allOf, anyOf, type Query } from './query.js';
import { readSelector, type SelectorInput } from './read-selector.js';
import { Tree, type Test, type TreeNode } from './tree.js';

/** The options of `matches`, `select` and `selectAll`. */
export interface SelectOptions<Node> extends Limits {
  /** How to read the tree. Default: as a DOM. */
  adapter?: Adapter<Node> | undefined;
  /** What `:scope` and `&` match, and where a leading combinator starts. Default: the first argument. */
  scope?: Node | undefined;
  /** Namespace URLs by prefix. The prefix `''` sets the default namespace. */
  namespaces?: Readonly<Record<string, string>> | undefined;
}

/** What a search from `Root` finds: an element in the DOM, and a node like the root in any other tree. */
type Found<Root> = Root extends { readonly firstElementChild: infer Element } ? NonNullable<Element> : Root;

function selectorsOf(node: CssNode, limits: Limits): CssNode[] {
  if (node.type === 'Raw') return selectorsOf(readSelector(node, limits), limits);
  return node.type === 'SelectorList' ? [...node.children].flatMap((child) => selectorsOf(child, limits)) : [node];
}

function prepare(start: TreeNode, selector: SelectorInput, options: SelectOptions<TreeNode> = {}) {
  const { adapter = domAdapter as Adapter<TreeNode>, scope = start, maxDepth, maxLength } = options;
  if (options.adapter === undefined && (start as { nodeType?: number } | null)?.nodeType === undefined) {
    throw new TypeError('Expected a DOM node. For any other tree, pass an `adapter`');
  }
  const namespaces = new Map(Object.entries(options.namespaces ?? {}));
  const checking = { nested: true, namespaces: new Set(namespaces.keys()), maxDepth, maxLength };
  const list = readSelector(selector, options);
  const error = checkSelectorList(list, checking);
  if (error !== null) throw error;

  const tree = new Tree(adapter, start);
  const isScope: Test = tree.isElement(scope)
    ? (element) => element === scope
    : (element) => hasState(tree, element, 'root');
  const query: Query = { tree, isScope, namespaces, place: topLevel(checking), combinators: 0 };
  const selectors = selectorsOf(list, options);
  return { tree, scope, selectors, tests: selectors.map((each) => compileSelector(each, query, scope)) };
}

function startsAtSibling(selector: CssNode): boolean {
  const [first] = selector.type === 'Selector' ? selector.children : [];
  return first?.type === 'Combinator' && (first.name === '+' || first.name === '~');
}

function* search(
  root: TreeNode,
  selector: SelectorInput,
  options?: SelectOptions<TreeNode>,
): Generator<TreeNode, void> {
  const { tree, scope, selectors, tests } = prepare(root, selector, options);
  // `+ p` looks beside the root, while the rest of its list still looks only inside.
  const parent = scope === root && selectors.some(startsAtSibling) ? (tree.adapter.parent(root) ?? null) : null;
  const isInside = lookBack(tree, ' ', (element) => element === root);
  const test = anyOf(
    tests.map((each, index) => (parent === null || startsAtSibling(selectors[index]) ? each : allOf([each, isInside]))),
  );
  for (const element of tree.descendants(parent ?? root)) if (test(element)) yield element;
}

/**
 * Whether an element matches a selector list. An invalid selector throws a `SelectorError`.
 *
 * @example
 * matches(document.body, ':has(> main)');
 */
export function matches<Node extends TreeNode>(
  element: Node,
  selector: SelectorInput,
  options?: SelectOptions<Node>,
): boolean {
  const { tree, tests } = prepare(element, selector, options);
  return tree.isElement(element) && anyOf(tests)(element);
}

/** The first element below `root` that matches, or null. */
export function select<Node extends TreeNode>(
  root: Node,
  selector: SelectorInput,
  options?: SelectOptions<Node>,
): Found<Node> | null {
  const [first = null] = search(root, selector, options);
  return first as Found<Node> | null;
}

/**
 * The elements below `root` that match, in document order. A selector may start with a combinator.
 *
 * @example
 * selectAll(list, '> li:nth-child(odd of :not([hidden]))');
 */
export function selectAll<Node extends TreeNode>(
  root: Node,
  selector: SelectorInput,
  options?: SelectOptions<Node>,
): Array<Found<Node>> {
  return [...search(root, selector, options)] as Array<Found<Node>>;
}
