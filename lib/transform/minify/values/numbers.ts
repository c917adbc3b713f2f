import type { CssNode } from '../../../ast/nodes.generated.js';
import { units } from '../../../lexer/units.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { mapDeep, numeric } from '../nodes.js';

/** The text of a number without its `+` and needless zeros. It works on digits, so nothing is rounded. */
export function trimNumber(text: string): string {
  if (text.includes('e') || text.includes('E')) return text;
  const sign = text.startsWith('-') ? '-' : '';
  const point = text.indexOf('.');
  let start = sign !== '' || text.startsWith('+') ? 1 : 0;
  // In quirks mode `color: 001122` is a colour, so an integer keeps its zeros.
  if (point === -1) return sign + text.slice(start);
  let end = text.length;
  while (text[start] === '0') start++;
  while (text[end - 1] === '0') end--;
  if (end === point + 1) end--;
  return sign + (text.slice(start, end) || '0');
}

/** The text of a computed number, or null if it takes so many digits that it may have been rounded. */
export function exactText(value: number): string | null {
  const short = Number(value.toPrecision(9));
  const text = String(short);
  const isExact = Number.isFinite(value) && Math.abs(short - value) <= Math.abs(value) * 1e-14;
  return isExact && !text.includes('e') && !Object.is(value, -0) ? trimNumber(text) : null;
}

let knownUnits: Set<string> | undefined;
export const isKnownUnit = (unit: string): boolean => (knownUnits ??= new Set(Object.values(units).flat())).has(unit);

function shortenDimension(value: string, unit: string): CssNode {
  const seconds = unit === 'ms' ? exactText(Number(value) / 1000) : null;
  return seconds !== null && seconds.length <= value.length ? numeric(seconds, 's') : numeric(value, unit);
}

/** `0.50PX` → `.5px`, `500ms` → `.5s`. */
export function shortenNumeric(node: CssNode): CssNode {
  if (node.type === 'Dimension') {
    const unit = asciiLowerCase(node.unit);
    const value = trimNumber(node.value);
    const isShortest = value === node.value && unit === node.unit && unit !== 'ms';
    return isShortest || !isKnownUnit(unit) ? node : shortenDimension(value, unit);
  }
  if (node.type !== 'Number' && node.type !== 'Percentage') return node;
  const value = trimNumber(node.value);
  const becomesInteger = node.type === 'Number' && node.value.includes('.') && !value.includes('.');
  return value === node.value || becomesInteger ? node : { ...node, value };
}

/** `1.0` → `1`, which would make an invalid `z-index` valid. */
export function integers(nodes: CssNode[]): CssNode[] {
  return mapDeep(nodes, (node) => {
    if (node.type !== 'Number' || !node.value.includes('.')) return node;
    const value = trimNumber(node.value);
    return value === node.value ? node : numeric(value);
  });
}
