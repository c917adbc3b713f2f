import type { ComponentValue } from './component-value.js';

/** The index of the first value from `index` on that is not white space. */
export function skipWhiteSpace(values: readonly ComponentValue[], index: number): number {
  while (values[index]?.type === 'whitespace') index++;
  return index;
}

export function trimWhiteSpace(values: readonly ComponentValue[]): ComponentValue[] {
  return values.slice(skipWhiteSpace(values, 0), values.findLastIndex(({ type }) => type !== 'whitespace') + 1);
}
