import { listFrom } from '../../../ast/node-lists.js';
import { NO_LOCATION } from '../../../ast/node.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isMathFunction } from '../../../lexer/math/functions.js';
import { isSubstitution } from '../../../lexer/substitution.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import type { Surroundings } from '../nodes.js';

const isTerm = (node: CssNode): boolean => node.type !== 'Operator' && node.type !== 'WhiteSpace';

/** In `calc(var(--a) var(--b))` a variable holds the operator, which may be a `+` that needs the spaces around it. */
export function spaceSubstitutions(node: CssNode, { isInMath }: Surroundings): CssNode {
  if (node.type !== 'Function' && node.type !== 'Parentheses') return node;
  if (node.type === 'Function' ? !isMathFunction(canonicalName(node.name)) : !isInMath) return node;
  const children = node.children.toArray();
  const spaced = children.flatMap((child, index): CssNode[] => {
    const pair = index === 0 ? [] : [children[index - 1], child];
    return pair.some(isSubstitution) && pair.every(isTerm)
      ? [{ type: 'WhiteSpace', loc: NO_LOCATION, value: ' ' }, child]
      : [child];
  });
  return spaced.length === children.length ? node : { ...node, children: listFrom(spaced) };
}
