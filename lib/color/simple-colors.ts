// Hex colours, names and plain rgb(): most of the colours in real stylesheets, read with no parser and no colour mathematics.
import type { FunctionNode } from '../ast/nodes.generated.js';
import { Char, isDigit, isHexDigit } from '../tokenizer/char-code.js';
import { clamp, type Color } from './color.js';
import { namedColorValues } from './named-colors.generated.js';

function fromBytes(rgb: number, alpha: number): Color {
  return { space: 'srgb', coords: [(rgb >> 16) / 255, ((rgb >> 8) & 0xff) / 255, (rgb & 0xff) / 255], alpha };
}

/** Reads the 3, 4, 6 or 8 digits from `start` to the end. https://drafts.csswg.org/css-color-4/#hex-notation */
export function hexColor(text: string, start = 0): Color | null {
  const length = text.length - start;
  const isShort = length === 3 || length === 4;
  if (!isShort && length !== 6 && length !== 8) return null;
  let bytes = 0;
  for (let index = start; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (!isHexDigit(code)) return null;
    const digit = isDigit(code) ? code - Char.Zero : (code | Char.LowercaseBit) - Char.LowerA + 10;
    bytes = isShort ? (bytes << 8) | (digit * 0x11) : (bytes << 4) | digit;
  }
  return length % 3 === 0 ? fromBytes(bytes, 1) : fromBytes(bytes >>> 8, (bytes & 0xff) / 255);
}

/** The colour of a lowercase name, or of `transparent`. */
export function namedColor(name: string): Color | null {
  const rgb = namedColorValues.get(name);
  if (rgb !== undefined) return fromBytes(rgb, 1);
  return name === 'transparent' ? fromBytes(0, 0) : null;
}

/** Reads `rgb(1, 2, 3)` or `rgba(1, 2, 3, 0.4)` straight from its list. Null for any other form, valid or not. */
export function plainRgbColor(node: FunctionNode): Color | null {
  if (node.name !== 'rgba' && node.name !== 'rgb') return null;
  const color: Color = { space: 'srgb', coords: [0, 0, 0], alpha: 1 };
  let item = node.children.head;
  for (let index = 0; index < 4 && item?.data.type === 'Number'; index++) {
    const value = Number(item.data.value);
    if (index < 3) color.coords[index] = clamp(value, 0, 255) / 255;
    else color.alpha = clamp(value, 0, 1);
    const comma = item.next;
    if (comma === null) return index >= 2 ? color : null;
    if (comma.data.type !== 'Operator' || comma.data.value !== ',') break;
    item = comma.next;
  }
  return null;
}
