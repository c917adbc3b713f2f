import { isOperator, keywordOf } from '../ast/node-kinds.js';
import { argumentsOf, splitAtCommas } from '../ast/node-lists.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { mathConstants, mathFunctions, round, roundingStrategies, type MathFunction } from './math-functions.js';
import { absoluteUnits, ANGLE, hasType, NUMBER, PERCENTAGE, type Quantity } from './quantity.js';

/** The channel keywords of a relative colour. */
export type Keywords = ReadonlyMap<string, number | null> | null;

/** The value of a number, a dimension or a math function. Null if it is invalid or depends on the page. */
export function evaluate(node: CssNode | undefined, keywords: Keywords): Quantity | null {
  switch (node?.type) {
    case 'Number':
      return { value: Number(node.value), type: NUMBER };
    case 'Percentage':
      return { value: Number(node.value), type: PERCENTAGE };
    case 'Dimension': {
      const unit = absoluteUnits.get(canonicalName(node.unit));
      return unit ? { value: Number(node.value) * unit.value, type: unit.type } : null;
    }
    case 'Function':
      return evaluateFunction(canonicalName(node.name), splitAtCommas(argumentsOf(node)), keywords);
    default:
      return null;
  }
}

function evaluateOperand(node: CssNode | undefined, keywords: Keywords): Quantity | null {
  if (node?.type === 'Parentheses') return evaluateSum(argumentsOf(node), keywords);
  if (node?.type !== 'Identifier') return evaluate(node, keywords);
  const name = canonicalName(node.name);
  const value = keywords?.has(name) ? (keywords.get(name) ?? 0) : mathConstants.get(name);
  return value === undefined ? null : { value, type: NUMBER };
}

function multiply(left: Quantity, right: Quantity, power: 1 | -1): Quantity {
  return {
    value: power === 1 ? left.value * right.value : left.value / right.value,
    type: left.type.map((own, index) => own + power * right.type[index]),
  };
}

/** https://drafts.csswg.org/css-values-4/#typedef-calc-sum */
function evaluateSum(nodes: readonly CssNode[], keywords: Keywords): Quantity | null {
  let sum: Quantity | null = null;
  let sign = 1;
  let term = evaluateOperand(nodes[0], keywords);
  for (let index = 1; term !== null; index += 2) {
    const operator = nodes[index];
    const operand = evaluateOperand(nodes[index + 1], keywords);
    if (isOperator(operator, '*') || isOperator(operator, '/')) {
      term = operand && multiply(term, operand, isOperator(operator, '*') ? 1 : -1);
      continue;
    }
    if (sum !== null && !hasType(sum, term.type)) return null;
    sum = sum === null ? term : { value: sum.value + sign * term.value, type: term.type };
    if (operator === undefined) return sum;
    if (!isOperator(operator, ' + ') && !isOperator(operator, ' - ')) return null;
    sign = isOperator(operator, ' + ') ? 1 : -1;
    term = operand;
  }
  return null;
}

function apply({ arity, takes, gives, compute }: MathFunction, operands: Array<Quantity | null>): Quantity | null {
  const [first] = operands;
  if (!first || operands.length < arity[0] || operands.length > arity[1]) return null;
  if (!operands.every((operand): operand is Quantity => operand !== null && hasType(operand, first.type))) return null;
  const isDegrees = takes === 'angle' && hasType(first, ANGLE);
  if (takes !== 'any' && !isDegrees && !hasType(first, NUMBER)) return null;
  const result = compute(operands.map(({ value }) => (isDegrees ? (value / 180) * Math.PI : value)));
  return { value: gives === ANGLE ? (result / Math.PI) * 180 : result, type: gives ?? first.type };
}

const loneKeyword = (part: readonly CssNode[] | undefined): string => (part?.length === 1 ? keywordOf(part[0]) : '');

function evaluateRound(parts: CssNode[][], keywords: Keywords): Quantity | null {
  const strategy = roundingStrategies.get(loneKeyword(parts[0]));
  const operands = parts.slice(strategy ? 1 : 0).map((part) => evaluateSum(part, keywords));
  if (operands.length === 1) operands.push({ value: 1, type: NUMBER });
  const compute = ([value, step]: number[]): number => round(value, step, strategy ?? Math.round);
  return apply({ arity: [2, 2], takes: 'any', compute }, operands);
}

function evaluateFunction(name: string, parts: CssNode[][], keywords: Keywords): Quantity | null {
  if (name === 'round') return evaluateRound(parts, keywords);
  const definition = mathFunctions.get(name);
  if (definition === undefined) return null;
  const operands = parts.map((part) => evaluateSum(part, keywords));
  if (name === 'clamp' && operands[1]) {
    if (loneKeyword(parts[0]) === 'none') operands[0] = { value: -Infinity, type: operands[1].type };
    if (loneKeyword(parts[2]) === 'none') operands[2] = { value: Infinity, type: operands[1].type };
  }
  return apply(definition, operands);
}
