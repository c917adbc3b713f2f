import { findDecimalNumberEnd } from '../tokenizer/consume.js';
import type { Numeric } from './component-value.js';

/** Whether the text of a number has no fraction and no exponent. */
export function isIntegerText(text: string): boolean {
  return text[0] !== '.' && findDecimalNumberEnd(text, 1) === text.length;
}

/** Text that reads back to the same value and the same `integer`. */
export function writeNumber({ value, integer, spelling }: Numeric): string {
  if (spelling && Object.is(Number(spelling), value) && isIntegerText(spelling) === integer) return spelling;
  if (Number.isNaN(value)) throw new RangeError('NaN is not a CSS number');
  if (Math.abs(value) === Infinity) return value > 0 ? '1e999' : '-1e999';
  const text = Object.is(value, -0) ? '-0' : String(value);
  if (isIntegerText(text)) return integer ? text : `${text}.0`;
  return integer && Number.isInteger(value) ? String(BigInt(value)) : text;
}
