// Follows a tree through the known shapes. Most real values end here, before any token is made.
import type { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { Token } from '../tokenizer/token-type.js';
import { LexerMatchResult } from './match-result.js';
import { Trait, traitsOf, type Shape } from './matcher/shape.js';

function afterNode(shape: Shape, node: CssNode, space: number, nodes: CssNode[] | null): Shape | null {
  switch (node.type) {
    case 'Identifier':
      return shape.next(node.name, Token.Ident | space);
    case 'Dimension':
      return shape.next(node.unit, traitsOf(Token.Dimension, node.value) | space);
    case 'Number':
      return shape.next('', traitsOf(Token.Number, node.value) | space);
    case 'Percentage':
      return shape.next('%', traitsOf(Token.Percentage, node.value) | space);
    case 'Hash':
      return shape.next('', traitsOf(Token.Hash, node.value) | space);
    case 'String':
      return shape.next('', Token.String | space);
    case 'Operator':
      return shape.next(node.value, node.value === ',' ? Token.Comma : Token.Delim);
    case 'Function': {
      const opened = shape.next(canonicalName(node.name), Token.Function | space);
      const filled = opened && nodes && afterChildren(opened, node.children, nodes);
      nodes?.push(node);
      return filled && filled.next(')', Token.RightParenthesis);
    }
    default:
      return null;
  }
}

/** The shape after a list of nodes. It adds the node of each token to `nodes`. */
function afterChildren(start: Shape, children: List<CssNode>, nodes: CssNode[]): Shape | null {
  let shape = Array.isArray(children) ? null : start;
  let followsOperand = false;
  for (let item = children.head; shape !== null && item !== null; item = item.next) {
    nodes.push(item.data);
    shape = afterNode(shape, item.data, followsOperand ? Trait.AfterSpace : 0, nodes);
    followsOperand = item.data.type !== 'Operator';
  }
  return shape;
}

/** The result for a `Value` whose shape has matched before. */
export function recall(shapes: Shape, children: List<CssNode>): LexerMatchResult | null {
  const { head } = children;
  const nodes: CssNode[] | null = head && head.next === null && head.data.type !== 'Function' ? null : [];
  const shape = nodes === null ? afterNode(shapes, head!.data, 0, null) : afterChildren(shapes, children, nodes);
  return shape?.step ? new LexerMatchResult(null, shape.step, null, nodes ?? head!.data) : null;
}
