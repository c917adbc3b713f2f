/** The power of each base type: percentage, angle, length, time, frequency and resolution. */
export type QuantityType = readonly number[];

/** A number in its type's canonical unit. https://drafts.csswg.org/css-values-4/#calc-type-checking */
export interface Quantity {
  readonly value: number;
  readonly type: QuantityType;
}

export const NUMBER: QuantityType = [0, 0, 0, 0, 0, 0];
export const PERCENTAGE: QuantityType = [1, 0, 0, 0, 0, 0];
export const ANGLE: QuantityType = [0, 1, 0, 0, 0, 0];
const LENGTH: QuantityType = [0, 0, 1, 0, 0, 0];
const TIME: QuantityType = [0, 0, 0, 1, 0, 0];
const FREQUENCY: QuantityType = [0, 0, 0, 0, 1, 0];
const RESOLUTION: QuantityType = [0, 0, 0, 0, 0, 1];

export function hasType(quantity: Quantity, type: QuantityType): boolean {
  return quantity.type === type || quantity.type.every((power, index) => power === type[index]);
}

/** The units whose size does not depend on the page. */
export const absoluteUnits: ReadonlyMap<string, Quantity> = /* @__PURE__ */ new Map([
  ['deg', { value: 1, type: ANGLE }],
  ['grad', { value: 0.9, type: ANGLE }],
  ['rad', { value: 180 / Math.PI, type: ANGLE }],
  ['turn', { value: 360, type: ANGLE }],
  ['px', { value: 1, type: LENGTH }],
  ['in', { value: 96, type: LENGTH }],
  ['cm', { value: 96 / 2.54, type: LENGTH }],
  ['mm', { value: 96 / 25.4, type: LENGTH }],
  ['q', { value: 96 / 101.6, type: LENGTH }],
  ['pt', { value: 96 / 72, type: LENGTH }],
  ['pc', { value: 16, type: LENGTH }],
  ['s', { value: 1, type: TIME }],
  ['ms', { value: 0.001, type: TIME }],
  ['hz', { value: 1, type: FREQUENCY }],
  ['khz', { value: 1000, type: FREQUENCY }],
  ['dppx', { value: 1, type: RESOLUTION }],
  ['x', { value: 1, type: RESOLUTION }],
  ['dpi', { value: 1 / 96, type: RESOLUTION }],
  ['dpcm', { value: 2.54 / 96, type: RESOLUTION }],
]);
