/**
 * The type of a calculation: the power of each base type, 32 bits apiece, so that multiplying types is adding them.
 * https://drafts.csswg.org/css-values-4/#calc-type-checking
 */
export type MathType = bigint;

const BASE_TYPES = ['percentage', 'length', 'angle', 'time', 'frequency', 'resolution', 'flex', 'decibel', 'semitones'];

export const NUMBER: MathType = 0n;
export const PERCENTAGE: MathType = 1n;

/** The type of a kind of dimension, such as `'length'`. */
export function mathTypeOf(kind: string): MathType {
  return 1n << BigInt(32 * BASE_TYPES.indexOf(kind));
}

/** Whether the type is one kind of dimension, and not a product such as length × length. */
export function isDimension(type: MathType): boolean {
  return type !== PERCENTAGE && BASE_TYPES.some((kind) => mathTypeOf(kind) === type);
}
