import { clone } from '../../../ast/clone.js';
import type { List } from '../../../ast/list.js';
import { listFrom } from '../../../ast/node-lists.js';
import type { CssNode, Declaration, FunctionNode, Raw, Value } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { lexer } from '../../../lexer/default-lexer.js';
import { parse } from '../../../parser/index.js';
import { openRaw } from '../../targets/raw-values.js';

/** Gives the nodes to put in place of one, null to keep it whole, or nothing to look inside it. */
export type Rewriter = (node: CssNode) => readonly CssNode[] | null | undefined;

export const parseNodes = (text: string): CssNode[] => (parse(text, { context: 'value' }) as Value).children.toArray();

export const identifier = (name: string): CssNode => ({ type: 'Identifier', name });

export const valueOf = (nodes: Iterable<CssNode>): Value => ({ type: 'Value', children: listFrom(nodes) });

/** The nodes of each group, with commas between the groups. */
export const joinWithCommas = (groups: ReadonlyArray<readonly CssNode[]>): CssNode[] =>
  groups.flatMap((group, index) => (index === 0 ? group : [{ type: 'Operator', value: ',' }, ...group]));

/** A function with arguments that commas separate. */
export function call(name: string, groups: ReadonlyArray<readonly CssNode[]>): FunctionNode {
  return { type: 'Function', name, children: listFrom(joinWithCommas(groups)) };
}

/** A declaration with the importance and position of `origin`, and a value of its own. */
export function declare(origin: Declaration, property: string, value: Value | Raw | readonly CssNode[]): Declaration {
  return { ...origin, property, value: clone('type' in value ? value : valueOf(value)) };
}

function rewriteList(children: List<CssNode>, rewriter: Rewriter): List<CssNode> | null {
  let result: List<CssNode> | null = null;
  for (let item = children.head; item !== null; item = item.next) {
    let nodes = rewriter(item.data);
    if (nodes === undefined) {
      const inner = rewriteInside(item.data, rewriter);
      nodes = inner && [inner];
    }
    if (nodes !== null && result === null) {
      result = listFrom([]);
      for (let kept = children.head!; kept !== item; kept = kept.next!) result.push(kept.data);
    }
    if (result !== null) for (const node of nodes ?? [item.data]) result.push(node);
  }
  return result;
}

/** A value, or a part of one, with the nodes inside it rewritten. Null if none was. The original is not changed. */
export function rewriteInside<Node extends CssNode>(node: Node, rewriter: Rewriter): Node | null {
  const container: CssNode = node;
  if (container.type === 'Raw') {
    const value = openRaw(container);
    const rewritten = value && rewriteInside(value, rewriter);
    return rewritten && { ...node, value: generate(rewritten) };
  }
  if (container.type !== 'Value' && container.type !== 'Function' && container.type !== 'Parentheses') return null;
  const children = rewriteList(container.children, rewriter);
  return children && { ...node, children };
}

/** The declaration with its value rewritten, as the result of a lowering. */
export function rewriteDeclaration(node: Declaration, rewriter: Rewriter): [Declaration] | null {
  const value = rewriteInside(node.value, rewriter);
  return value && [declare(node, node.property, value)];
}

/** Whether a test holds for some node inside a value. */
export function someInside(value: CssNode, test: (node: CssNode) => boolean): boolean {
  let found = false;
  rewriteInside(value, (node) => {
    found ||= test(node);
    return found ? null : undefined;
  });
  return found;
}

/** Whether a declaration is valid. Half of an invalid shorthand might be, and must not take effect. */
export const isValid = (node: Declaration): boolean => lexer.matchDeclaration(node).error === null;
