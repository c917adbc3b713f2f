// Where pretty printing puts white space.
import type { CssNode } from '../ast/nodes.generated.js';
import { Token } from '../tokenizer/token-type.js';

const hasBlock = (node: CssNode): boolean => 'block' in node && Boolean(node.block);
const endsTerm = (type: Token): boolean => type === Token.Ident || type === Token.RightParenthesis;

/** Before an item of a block or a stylesheet. Positions, if there are any, keep a comment beside its neighbour. */
export function gapBetweenItems(previous: CssNode | undefined, next: CssNode, margin: string): string {
  if (previous === undefined) return `\n${margin}`;
  const lines = previous.loc && next.loc ? next.loc.start.line - previous.loc.end.line : 1;
  if (lines === 0 && next.type === 'Comment') return ' ';
  const isApart = lines > 1 || (previous.type !== 'Comment' && (hasBlock(previous) || hasBlock(next)));
  return `${isApart ? '\n\n' : '\n'}${margin}`;
}

/** Between two children of a value, a selector or a prelude. */
export function gapBetween(parentType: string, previous: CssNode, next: CssNode): string {
  if (parentType === 'Selector') {
    const combinator = previous.type === 'Combinator' ? previous : next;
    return combinator.type === 'Combinator' && combinator.name !== ' ' ? ' ' : '';
  }
  if (previous.type === 'WhiteSpace' || next.type === 'WhiteSpace') return '';
  const before = previous.type === 'Operator' ? previous.value : '';
  const after = next.type === 'Operator' ? next.value : '';
  // The spaces around a sign are in its value, and those in `<length>` or `>=` would have a meaning.
  const isTight = /[^,:;/*]/.test(before) || /[^/*<]/.test(after);
  return isTight ? '' : ' ';
}

/** Whether a space comes before a node that is a field of `parent`. */
export function isSpacedBefore(parent: CssNode, node: CssNode, previous: Token): boolean {
  if (parent.type === 'Condition' || parent.type === 'MediaQuery') return endsTerm(previous);
  return parent.type === 'Atrule' || (parent.type === 'Rule' && node.type === 'Block');
}

/** Whether a space comes before a token that `node` prints itself. */
export function isSpacedToken(node: CssNode, type: Token, previous: Token): boolean {
  if (node.type === 'Condition') return type === Token.LeftParenthesis && endsTerm(previous);
  if (node.type === 'Declaration' || node.type === 'FeatureRange') return type === Token.Delim;
  if (node.type === 'Scope') return type === Token.Ident && previous === Token.RightParenthesis;
  return type === Token.Ident && (node.type === 'Nth' || node.type === 'AttributeSelector');
}

/** Whether a space comes after a token that `node` prints itself. */
export function isSpacedAfter(node: CssNode, type: Token): boolean {
  switch (node.type) {
    case 'Declaration':
    case 'Feature':
      return type === Token.Colon;
    case 'FeatureRange':
      return type === Token.Delim;
    case 'Nth':
    case 'Scope':
      return type === Token.Ident;
    default:
      return false;
  }
}
