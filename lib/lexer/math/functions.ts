// https://drafts.csswg.org/css-values-4/#math and https://drafts.csswg.org/css-values-5/

/** What a math function takes and gives. All of its calculations have one type. */
export interface Signature {
  /** The fewest and the most calculations. */
  count: [min: number, max: number];
  /** Their type, if not any: a number, a number or an angle, or any type that is not a product. */
  takes?: 'number' | 'angle' | 'simple';
  /** The result's type, if not theirs. */
  gives?: 'number' | 'angle';
  /** The grammar of an optional first argument that is not a calculation. */
  options?: string;
  /** A keyword that may stand before the first calculation. */
  flag?: string;
  /** The positions at which `none` may stand for a calculation. */
  none?: number[];
  /** The grammar of one component that may follow each calculation. */
  weight?: string;
  /** Whether each calculation follows `input :`, with easing functions between them. `options` are then required. */
  hasStops?: boolean;
}

const ONE: Signature = { count: [1, 1] };
const TWO: Signature = { count: [2, 2] };
const LIST: Signature = { count: [1, Infinity] };
const OF_NUMBER: Signature = { count: [1, 1], takes: 'number' };
const TRIGONOMETRIC: Signature = { count: [1, 1], takes: 'angle', gives: 'number' };
const INVERSE: Signature = { count: [1, 1], takes: 'number', gives: 'angle' };
const TREE_COUNTING: Signature = { count: [0, 0], gives: 'number' };

const SIGNATURES = /* @__PURE__ */ new Map<string, Signature>([
  ['calc', ONE],
  ['-webkit-calc', ONE],
  ['-moz-calc', ONE],
  ['min', LIST],
  ['max', LIST],
  ['clamp', { count: [3, 3], none: [0, 2] }],
  ['round', { count: [1, 2], options: 'nearest|up|down|to-zero|line-width' }],
  ['mod', TWO],
  ['rem', TWO],
  ['sin', TRIGONOMETRIC],
  ['cos', TRIGONOMETRIC],
  ['tan', TRIGONOMETRIC],
  ['asin', INVERSE],
  ['acos', INVERSE],
  ['atan', INVERSE],
  ['atan2', { count: [2, 2], gives: 'angle' }],
  ['pow', { count: [2, 2], takes: 'number' }],
  ['sqrt', OF_NUMBER],
  ['hypot', LIST],
  ['log', { count: [1, 2], takes: 'number' }],
  ['exp', OF_NUMBER],
  ['abs', ONE],
  ['sign', { count: [1, 1], gives: 'number' }],
  ['progress', { count: [3, 3], takes: 'simple', gives: 'number', flag: 'no-clamp' }],
  ['calc-mix', { count: [1, Infinity], weight: '<percentage [0,100]>' }],
  [
    'random',
    {
      count: [2, 3],
      options:
        'auto|fixed <number [0,1]>|<dashed-ident>||element-scoped||[property-scoped|property-index-scoped|<random-ua-ident>]',
    },
  ],
  [
    'calc-interpolate',
    {
      count: [1, Infinity],
      options:
        "[<percentage>|<number>|<dimension>|<'animation-timeline'>]&&[by <easing-function>]?&&<easing-function>?",
      hasStops: true,
    },
  ],
  ['sibling-index', TREE_COUNTING],
  ['sibling-count', TREE_COUNTING],
]);

/** https://drafts.csswg.org/css-values-4/#calc-keywords */
export const MATH_CONSTANTS: readonly string[] = ['e', 'pi', 'infinity', '-infinity', 'nan'];

export function signatureOf(name: string): Signature | undefined {
  return SIGNATURES.get(name);
}

/** Whether the function with this lowercase name may stand wherever a numeric value of its type may. */
export function isMathFunction(name: string): boolean {
  return SIGNATURES.has(name);
}

/** https://drafts.csswg.org/css-anchor-position-1/#anchor-pos */
export function isAnchorFunction(name: string): boolean {
  return name === 'anchor' || name === 'anchor-size';
}
