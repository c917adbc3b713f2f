import { asciiLowerCase } from '../tokenizer/compare.js';
import type { Adapter } from './adapter.js';

/** A node of the caller's tree. Only the adapter looks inside. */
export type TreeNode = NonNullable<unknown>;
export type Test = (element: TreeNode) => boolean;
export type Step = (element: TreeNode) => TreeNode | null;

export const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** The elements of a tree, seen through its adapter. It lives for one query, so what it remembers is never stale. */
export class Tree {
  readonly adapter: Adapter<TreeNode>;
  readonly mode: 'html' | 'quirks' | 'xml';
  private memos: Map<unknown, Map<TreeNode, unknown>> | undefined;

  constructor(adapter: Adapter<TreeNode>, start: TreeNode) {
    this.adapter = adapter;
    this.mode = adapter.mode?.(start) ?? 'html';
  }

  /** A table of facts about nodes, of the kind that `key` names. */
  memo<Value>(key: unknown): Map<TreeNode, Value> {
    let memo = (this.memos ??= new Map()).get(key);
    if (memo === undefined) this.memos.set(key, (memo = new Map()));
    return memo as Map<TreeNode, Value>;
  }

  /** `compute(tree, node)`, worked out once. */
  once<Value>(compute: (tree: Tree, node: TreeNode) => Value, node: TreeNode): Value {
    const memo = this.memo<Value>(compute);
    if (!memo.has(node)) memo.set(node, compute(this, node));
    return memo.get(node)!;
  }

  isElement(node: TreeNode): boolean {
    return Boolean(this.adapter.name(node));
  }

  /** Lowercase, except in XML. */
  name(element: TreeNode): string {
    const name = this.adapter.name(element) ?? '';
    return this.mode === 'xml' ? name : asciiLowerCase(name);
  }

  namespace(element: TreeNode): string {
    return this.adapter.namespace ? (this.adapter.namespace(element) ?? '') : HTML_NAMESPACE;
  }

  /** The name of an HTML element, and `''` for anything else. */
  htmlName(element: TreeNode | null): string {
    return element !== null && this.namespace(element) === HTML_NAMESPACE ? this.name(element) : '';
  }

  attribute(element: TreeNode, name: string): string | null {
    return this.adapter.attribute(element, name) ?? null;
  }

  has(element: TreeNode, attribute: string): boolean {
    return this.attribute(element, attribute) !== null;
  }

  /** The value of an attribute whose keywords ignore case. */
  keyword(element: TreeNode, attribute: string): string | null {
    const value = this.attribute(element, attribute);
    return value && asciiLowerCase(value);
  }

  nodes(node: TreeNode): TreeNode[] {
    return [...(this.adapter.children(node) ?? [])];
  }

  children(node: TreeNode): TreeNode[] {
    const elements: TreeNode[] = [];
    for (const child of this.adapter.children(node) ?? []) if (this.isElement(child)) elements.push(child);
    return elements;
  }

  /** The text directly inside an element. */
  ownText(element: TreeNode): string {
    const { adapter } = this;
    return this.nodes(element).reduce<string>((text, node) => text + (adapter.text?.(node) ?? ''), '');
  }

  /** The elements below `root`, in document order. */
  *descendants(root: TreeNode): Generator<TreeNode, void> {
    const pending = this.children(root).reverse();
    for (let element; (element = pending.pop()) !== undefined;) {
      yield element;
      const children = this.children(element);
      while (children.length > 0) pending.push(children.pop()!);
    }
  }

  readonly parent: Step = (element) => {
    const parent = this.adapter.parent(element) ?? null;
    return parent !== null && this.isElement(parent) ? parent : null;
  };

  readonly previous: Step = (element) => this.sibling(element, 'previous');
  readonly next: Step = (element) => this.sibling(element, 'next');

  private sibling(element: TreeNode, side: 'previous' | 'next'): TreeNode | null {
    const { adapter } = this;
    if (adapter[side]) {
      let node: TreeNode | null = element;
      do node = adapter[side](node) ?? null;
      while (node !== null && !this.isElement(node));
      return node;
    }
    const links = this.memo<TreeNode | null>(side);
    const parent = links.has(element) ? null : (adapter.parent(element) ?? null);
    if (parent !== null) {
      const offset = side === 'next' ? 1 : -1;
      this.children(parent).forEach((child, index, all) => links.set(child, all[index + offset] ?? null));
    }
    return links.get(element) ?? null;
  }
}

/**
 * The first answer that `own` gives, at `start` or along the steps from it. Every element on the way remembers the
 * answer, so that asking about all the elements of a tree takes linear time.
 */
export function firstAlong<Value>(
  start: TreeNode | null,
  step: Step,
  memo: Map<TreeNode, Value>,
  own: (element: TreeNode) => Value | undefined,
  otherwise: Value,
): Value {
  const path: TreeNode[] = [];
  let answer: Value | undefined;
  for (let element = start; element !== null; element = step(element)) {
    if ((answer = memo.get(element)) !== undefined) break;
    path.push(element);
    if ((answer = own(element)) !== undefined) break;
  }
  if (answer === undefined) answer = otherwise;
  for (const element of path) memo.set(element, answer);
  return answer;
}

/** The nearest of an element and its ancestors for which `own` has an answer gives it. */
export function inherited<Value>(
  tree: Tree,
  element: TreeNode | null,
  own: (tree: Tree, element: TreeNode) => Value | undefined,
  otherwise: Value,
): Value {
  return firstAlong(element, tree.parent, tree.memo(own), (each) => own(tree, each), otherwise);
}
