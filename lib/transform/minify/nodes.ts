// Small tools for reading and building values. Nothing here changes a node that it is given.
import { List } from '../../ast/list.js';
import { listFrom, splitAt } from '../../ast/node-lists.js';
import { NO_LOCATION } from '../../ast/node.js';
import type { CssNode, FunctionNode, Raw, Value } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/generate.js';
import { isMathFunction } from '../../lexer/math/functions.js';
import { isSubstitutionFunction } from '../../lexer/substitution.js';
import { asciiLowerCase, canonicalName } from '../../tokenizer/compare.js';

export const print = (node: CssNode): string => generate(node);
export const toValue = (nodes: CssNode[]): Value => ({ type: 'Value', loc: NO_LOCATION, children: listFrom(nodes) });
export const raw = (value: string): Raw => ({ type: 'Raw', loc: NO_LOCATION, value });
export const identifier = (name: string): CssNode => ({ type: 'Identifier', loc: NO_LOCATION, name });
export const operator = (value: string): CssNode => ({ type: 'Operator', loc: NO_LOCATION, value });

export function call(name: string, nodes: CssNode[]): FunctionNode {
  return { type: 'Function', loc: NO_LOCATION, name, children: listFrom(nodes) };
}

/** A number, a percentage or a dimension, as `unit` is empty, `%` or neither. */
export function numeric(value: string, unit = ''): CssNode {
  if (unit === '' || unit === '%') return { type: unit === '' ? 'Number' : 'Percentage', loc: NO_LOCATION, value };
  return { type: 'Dimension', loc: NO_LOCATION, value, unit };
}

/** The lowercase name of an identifier, or `''` for anything else. Escapes stay, so an escaped word is no keyword. */
export const keywordOf = (node?: CssNode): string => (node?.type === 'Identifier' ? asciiLowerCase(node.name) : '');
export const isSame = (a: CssNode, b: CssNode): boolean => a.type === b.type && print(a) === print(b);

export function isNumber(node: CssNode | undefined, value: number): boolean {
  return node?.type === 'Number' && Number(node.value) === value;
}

export function isPercentage(node: CssNode | undefined, value: number): boolean {
  return node?.type === 'Percentage' && Number(node.value) === value;
}

export function join(items: CssNode[][], separator = ','): CssNode[] {
  return items.flatMap((item, index) => (index === 0 ? item : [operator(separator), ...item]));
}

/** Rewrites each item of a list. Gives `nodes` itself if every item came back as it was. */
export function mapItems(nodes: CssNode[], rewrite: (item: CssNode[]) => CssNode[], separator = ','): CssNode[] {
  const items = splitAt(nodes, separator);
  const rewritten = items.map(rewrite);
  return rewritten.every((item, index) => item === items[index]) ? nodes : join(rewritten, separator);
}

/** The function around a node. */
export interface Surroundings {
  /** Lowercase, or `''` at the top level. */
  readonly functionName: string;
  readonly isInMath: boolean;
}

const TOP_LEVEL: Surroundings = { functionName: '', isInMath: false };

/**
 * Rewrites every node, inner ones first, and gives `nodes` itself if none changed. The arguments of `if()`, `attr()`
 * and their kin are left alone, since they may be compared as text.
 */
export function mapDeep(
  nodes: CssNode[],
  rewrite: (node: CssNode, around: Surroundings) => CssNode,
  around = TOP_LEVEL,
): CssNode[] {
  let result = nodes;
  for (let index = 0; index < nodes.length; index++) {
    let node = nodes[index];
    if (node.type === 'Function' || node.type === 'Parentheses') {
      const functionName = node.type === 'Function' ? canonicalName(node.name) : around.functionName;
      if (functionName !== 'var' && isSubstitutionFunction(functionName)) continue;
      const isInMath = around.isInMath || isMathFunction(functionName) || functionName === 'calc-size';
      const children = node.children.toArray();
      const rewritten = mapDeep(children, rewrite, { functionName, isInMath });
      if (rewritten !== children) node = { ...node, children: listFrom(rewritten) };
    }
    node = rewrite(node, around);
    if (node === nodes[index]) continue;
    if (result === nodes) result = [...nodes];
    result[index] = node;
  }
  return result;
}

/** Whether any node at any depth passes the test. */
export function someDeep(nodes: List<CssNode> | CssNode[], test: (node: CssNode) => boolean): boolean {
  if (Array.isArray(nodes)) return nodes.some((node) => isOrHolds(node, test));
  for (let item = nodes.head; item !== null; item = item.next) if (isOrHolds(item.data, test)) return true;
  return false;
}

function isOrHolds(node: CssNode, test: (node: CssNode) => boolean): boolean {
  const { children } = node as { children?: List<CssNode> | null };
  return test(node) || (children ? someDeep(children, test) : false);
}
