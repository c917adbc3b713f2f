// https://drafts.csswg.org/css-values-4/#math
import { clamp } from './color.js';
import { ANGLE, NUMBER, type QuantityType } from './quantity.js';

export interface MathFunction {
  /** The least and the most arguments. */
  readonly arity: readonly [number, number];
  /** What the arguments are: of any one type, numbers, or an angle, which is passed in radians. */
  readonly takes: 'any' | 'number' | 'angle';
  /** The type of the result, if it is not that of the arguments. An angle is returned in radians. */
  readonly gives?: QuantityType;
  readonly compute: (values: number[]) => number;
}

type Rounding = (steps: number) => number;

export const roundingStrategies: ReadonlyMap<string, Rounding> = /* @__PURE__ */ new Map([
  ['nearest', Math.round],
  ['up', Math.ceil],
  ['down', Math.floor],
  ['to-zero', Math.trunc],
]);

/** https://drafts.csswg.org/css-values-4/#round-infinities */
export function round(value: number, step: number, strategy: Rounding): number {
  if (Math.abs(step) !== Infinity) return strategy(value / Math.abs(step)) * Math.abs(step);
  if (!Number.isFinite(value)) return NaN;
  const steps = strategy(Math.sign(value) / 4);
  return steps === 0 ? steps : steps * Infinity;
}

function mod([value, step]: number[]): number {
  const rest = value % step;
  if (rest === 0 || rest < 0 === step < 0) return rest;
  return Number.isFinite(step) ? rest + step : NaN;
}

function progress([value, start, end]: number[]): number {
  return start === end ? 0 : clamp((value - start) / (end - start), 0, 1);
}

/** A list may be too long to spread into arguments. */
const folding =
  (combine: (a: number, b: number) => number, start: number) =>
  (values: number[]): number =>
    values.reduce((a, b) => combine(a, b), start);

const ONE = [1, 1] as const;
const TWO = [2, 2] as const;
const MANY = [1, Infinity] as const;

export const mathFunctions: ReadonlyMap<string, MathFunction> = /* @__PURE__ */ new Map<string, MathFunction>([
  ['calc', { arity: ONE, takes: 'any', compute: ([a]) => a }],
  ['-webkit-calc', { arity: ONE, takes: 'any', compute: ([a]) => a }],
  ['min', { arity: MANY, takes: 'any', compute: /* @__PURE__ */ folding(Math.min, Infinity) }],
  ['max', { arity: MANY, takes: 'any', compute: /* @__PURE__ */ folding(Math.max, -Infinity) }],
  ['hypot', { arity: MANY, takes: 'any', compute: /* @__PURE__ */ folding(Math.hypot, 0) }],
  ['clamp', { arity: [3, 3], takes: 'any', compute: ([min, a, max]) => Math.max(min, Math.min(a, max)) }],
  ['progress', { arity: [3, 3], takes: 'any', gives: NUMBER, compute: progress }],
  ['mod', { arity: TWO, takes: 'any', compute: mod }],
  ['rem', { arity: TWO, takes: 'any', compute: ([a, b]) => a % b }],
  ['abs', { arity: ONE, takes: 'any', compute: ([a]) => Math.abs(a) }],
  ['sign', { arity: ONE, takes: 'any', gives: NUMBER, compute: ([a]) => Math.sign(a) }],
  ['sin', { arity: ONE, takes: 'angle', gives: NUMBER, compute: ([a]) => Math.sin(a) }],
  ['cos', { arity: ONE, takes: 'angle', gives: NUMBER, compute: ([a]) => Math.cos(a) }],
  ['tan', { arity: ONE, takes: 'angle', gives: NUMBER, compute: ([a]) => Math.tan(a) }],
  ['asin', { arity: ONE, takes: 'number', gives: ANGLE, compute: ([a]) => Math.asin(a) }],
  ['acos', { arity: ONE, takes: 'number', gives: ANGLE, compute: ([a]) => Math.acos(a) }],
  ['atan', { arity: ONE, takes: 'number', gives: ANGLE, compute: ([a]) => Math.atan(a) }],
  ['atan2', { arity: TWO, takes: 'any', gives: ANGLE, compute: ([a, b]) => Math.atan2(a, b) }],
  ['pow', { arity: TWO, takes: 'number', compute: ([a, b]) => a ** b }],
  ['sqrt', { arity: ONE, takes: 'number', compute: ([a]) => Math.sqrt(a) }],
  ['exp', { arity: ONE, takes: 'number', compute: ([a]) => Math.exp(a) }],
  ['log', { arity: [1, 2], takes: 'number', compute: ([a, base = Math.E]) => Math.log(a) / Math.log(base) }],
]);

export const mathConstants: ReadonlyMap<string, number> = /* @__PURE__ */ new Map([
  ['e', Math.E],
  ['pi', Math.PI],
  ['infinity', Infinity],
  ['-infinity', -Infinity],
  ['nan', NaN],
]);
