// https://drafts.csswg.org/css-transforms-2/#transform-primitives
import { isOperator } from '../../../ast/node-kinds.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { call, isNumber, isSame, join, mapDeep, numeric } from '../nodes.js';
import type { Subject } from './subject.js';

type Call = [name: string, ...values: CssNode[]];

const isZero = (node: CssNode): boolean => isNumber(node, 0);
const isOne = (node: CssNode): boolean => isNumber(node, 1);
const isZeroAngle = (node: CssNode): boolean => node.type === 'Dimension' && Number(node.value) === 0;

/**
 * A function of the same primitive, so that interpolation is unchanged. One in 3D stays in 3D, since browsers give such
 * an element a layer of its own, which changes how its text is smoothed.
 */
function shorterCall(name: string, [x, y, z, angle]: CssNode[]): Call | null {
  switch (name) {
    case 'translatex':
      return ['translate', x];
    case 'translate':
      if (y === undefined) return null;
      return isZero(y) ? ['translate', x] : isZero(x) ? ['translateY', y] : null;
    case 'translate3d':
      return z !== undefined && isZero(x) && isZero(y) ? ['translateZ', z] : null;
    case 'scale':
      if (y === undefined) return null;
      return isSame(x, y) ? ['scale', x] : isOne(y) ? ['scaleX', x] : isOne(x) ? ['scaleY', y] : null;
    case 'scale3d':
      return z !== undefined && isOne(x) && isOne(y) ? ['scaleZ', z] : null;
    case 'rotate':
      return isZeroAngle(x) ? ['rotate', numeric('0')] : null;
    case 'rotate3d': {
      const axes = angle === undefined ? [] : [x, y, z];
      const axis = axes.filter(isZero).length === 2 ? axes.findIndex(isOne) : -1;
      return axis === -1 ? null : [`rotate${'XYZ'[axis]}`, angle];
    }
    case 'skew':
      return y !== undefined && (isZero(y) || isZeroAngle(y)) ? ['skew', x] : null;
    default:
      return null;
  }
}

/** `translate(1px, 0)` → `translate(1px)`, `scale(2, 2)` → `scale(2)`. */
export function transforms(nodes: CssNode[], { tableName }: Subject): CssNode[] {
  if (tableName !== 'transform') return nodes;
  return mapDeep(nodes, (node, { functionName }) => {
    if (node.type !== 'Function' || functionName !== '') return node;
    const values = node.children.toArray().filter((child) => !isOperator(child, ','));
    const shorter = values.length === 0 ? null : shorterCall(asciiLowerCase(node.name), values);
    if (shorter === null) return node;
    const [name, ...kept] = shorter;
    return call(name, join(kept.map((value) => [value])));
  });
}
