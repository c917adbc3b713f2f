import type { DSNode } from './nodes.js';

/** Called for each node of a grammar. */
export type DSWalkEnterOrLeaveFn = (node: DSNode) => void;

/** Handlers for before and after a node's children. */
export interface DSWalkOptions {
  enter?: DSWalkEnterOrLeaveFn | undefined;
  leave?: DSWalkEnterOrLeaveFn | undefined;
}

/**
 * Visits every node of a grammar, depth first. `context` is the handlers' `this`.
 *
 * @example
 * walk(parse('<length> | auto'), (node) => console.log(node.type));
 */
export function walk(node: DSNode, options: DSWalkEnterOrLeaveFn | DSWalkOptions, context?: unknown): void {
  const { enter, leave }: DSWalkOptions = typeof options === 'function' ? { enter: options } : (options ?? {});
  if (typeof enter !== 'function' && typeof leave !== 'function') {
    throw new Error("Neither `enter` nor `leave` walker handler is set or both aren't a function");
  }
  const visit = (each: DSNode): void => {
    if (typeof enter === 'function') enter.call(context, each);
    childrenOf(each).forEach(visit);
    if (typeof leave === 'function') leave.call(context, each);
  };
  visit(node);
}

function childrenOf(node: DSNode): DSNode[] {
  switch (node.type) {
    case 'Group':
      return node.terms;
    case 'Multiplier':
    case 'Boolean':
      return [node.term];
    case 'Type':
    case 'Property':
    case 'Keyword':
    case 'AtKeyword':
    case 'Function':
    case 'String':
    case 'Token':
    case 'Comma':
      return [];
    default:
      throw new Error(`Unknown type: ${(node as DSNode).type}`);
  }
}
