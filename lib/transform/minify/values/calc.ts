// https://drafts.csswg.org/css-values-4/#calc-simplification
import { literalLengthProperties } from '../../../../data/minify/spellings.js';
import { functionNameOf, isOperator } from '../../../ast/node-kinds.js';
import { listFrom } from '../../../ast/node-lists.js';
import { NO_LOCATION } from '../../../ast/node.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { units } from '../../../lexer/units.js';
import { call, mapDeep, numeric, operator, print, type Surroundings } from '../nodes.js';
import { exactText, isKnownUnit } from './numbers.js';
import { acceptsValue, type Subject } from './subject.js';

/** The coefficient of each unit; `''` is that of a plain number. */
type Sum = Map<string, number>;

const isCalc = (node: CssNode): boolean => functionNameOf(node) === 'calc';
const scalarOf = (sum: Sum): number | undefined => (sum.size === 1 ? sum.get('') : undefined);
const scale = (sum: Sum, by: (value: number) => number): Sum => new Map([...sum].map(([unit, n]) => [unit, by(n)]));

function readTerm(node: CssNode | undefined): Sum | null {
  if (node?.type === 'Number') return new Map([['', Number(node.value)]]);
  if (node?.type === 'Percentage') return new Map([['%', Number(node.value)]]);
  if (node?.type === 'Dimension') return isKnownUnit(node.unit) ? new Map([[node.unit, Number(node.value)]]) : null;
  return node?.type === 'Parentheses' ? readSum(node.children.toArray()) : null;
}

function multiply(left: Sum, right: Sum | null, divides: boolean): Sum | null {
  if (right === null) return null;
  const [factor, leftFactor] = [scalarOf(right), scalarOf(left)];
  if (factor !== undefined) return scale(left, (value) => (divides ? value / factor : value * factor));
  return divides || leftFactor === undefined ? null : scale(right, (value) => value * leftFactor);
}

/** Null unless the nodes are a well-formed sum of products of literals. */
function readSum(nodes: CssNode[]): Sum | null {
  const sum: Sum = new Map();
  for (let index = 0, sign = 1; ; index++) {
    let product = readTerm(nodes[index++]);
    while (product && index < nodes.length && (isOperator(nodes[index], '*') || isOperator(nodes[index], '/'))) {
      product = multiply(product, readTerm(nodes[index + 1]), isOperator(nodes[index], '/'));
      index += 2;
    }
    if (product === null) return null;
    for (const [unit, value] of product) sum.set(unit, sign * value + (sum.get(unit) ?? -0));
    if (index >= nodes.length) return sum.size > 1 && sum.has('') ? null : sum;
    if (!isOperator(nodes[index], ' + ') && !isOperator(nodes[index], ' - ')) return null;
    sign = isOperator(nodes[index], ' + ') ? 1 : -1;
  }
}

/** A term that came to zero stays, since it still decides the sum's type. */
function writeSum(sum: Sum): CssNode[] | null {
  const nodes: CssNode[] = [];
  for (const [unit, value] of sum) {
    const text = exactText(nodes.length === 0 ? value : Math.abs(value));
    if (text === null) return null;
    if (nodes.length > 0) nodes.push(operator(value < 0 ? ' - ' : ' + '));
    nodes.push(numeric(text, unit));
  }
  return nodes;
}

/** Works out what is constant in a math function, if the result is exact and shorter. The outer `calc()` stays. */
export function foldMath(node: CssNode, { isInMath }: Surroundings): CssNode {
  if (node.type === 'Parentheses' ? !isInMath : node.type !== 'Function' || !isCalc(node)) return node;
  const { children } = node as CssNode & { type: 'Function' | 'Parentheses' };
  const enclose = (nodes: CssNode[]): CssNode => {
    if (!isInMath) return call('calc', nodes);
    const isLiteral = nodes.length === 1 && nodes[0].type !== 'Parentheses' && readTerm(nodes[0]) !== null;
    return isLiteral ? nodes[0] : { type: 'Parentheses', loc: NO_LOCATION, children: listFrom(nodes) };
  };
  const sum = readSum(children.toArray());
  const folded = sum && writeSum(sum);
  const kept = isInMath ? enclose(children.toArray()) : node;
  return folded && print(enclose(folded)).length < print(kept).length ? enclose(folded) : kept;
}

/** As a literal, a zero may be read as a length, and a negative duration as a delay. */
function changesRole(node: CssNode): boolean {
  if (node.type === 'Number') return Number(node.value) === 0;
  return node.type === 'Dimension' && units.time.includes(node.unit) && Number(node.value) < 0;
}

/** `calc(2px)` → `2px`, if the literal is valid there. If not, the browser would have clamped or rounded it. */
export function unwrapCalc(nodes: CssNode[], subject: Subject): CssNode[] {
  if (literalLengthProperties.includes(subject.tableName)) return nodes;
  const unwrapped = mapDeep(nodes, (node, { isInMath, functionName }) => {
    if (isInMath || node.type !== 'Function' || !isCalc(node)) return node;
    const { first, last } = node.children;
    if (first === null || first !== last || first.type === 'Parentheses' || readTerm(first) === null) return node;
    // Some functions clamp a literal sooner than a calculation.
    const isPlain = functionName === '' || functionName.startsWith('translate');
    return isPlain && !changesRole(first) ? first : node;
  });
  return unwrapped === nodes || acceptsValue(subject, unwrapped) ? unwrapped : nodes;
}
