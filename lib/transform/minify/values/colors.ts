import { isOperator } from '../../../ast/node-kinds.js';
import { NO_LOCATION } from '../../../ast/node.js';
import type { CssNode, FunctionNode } from '../../../ast/nodes.generated.js';
import { convertColor } from '../../../color/convert.js';
import { namedColorValues } from '../../../color/named-colors.generated.js';
import { readColor } from '../../../color/read-color.js';
import { hexColor } from '../../../color/simple-colors.js';

import { asciiLowerCase } from '../../../tokenizer/compare.js';
import type { Browsers } from '../browsers.js';
import { identifier, keywordOf, mapDeep, type Surroundings } from '../nodes.js';
import { match, type Subject } from './subject.js';

const hash = (value: string): CssNode => ({ type: 'Hash', loc: NO_LOCATION, value });
const byteText = (byte: number): string => byte.toString(16).padStart(2, '0');

/** Hex digits in lowercase, without an opaque alpha, and halved where they come in pairs. */
export function shortenHex(written: string): string {
  let digits = asciiLowerCase(written);
  if (digits.length === 8 && digits.endsWith('ff')) digits = digits.slice(0, 6);
  if (digits.length === 4 && digits.endsWith('f')) digits = digits.slice(0, 3);
  if (digits.length < 6) return digits;
  let halved = '';
  for (let index = 0; index < digits.length; index += 2) {
    if (digits[index] !== digits[index + 1]) return digits;
    halved += digits[index];
  }
  return halved;
}

/** Whether a byte reads back as this alpha. https://drafts.csswg.org/css-color-4/#serializing-alpha-values */
function survivesAsByte(alpha: number): boolean {
  const byte = Math.round(alpha * 255);
  const percent = Math.round(byte / 2.55);
  const readBack = Math.round((percent * 255) / 100) === byte ? percent / 100 : Math.round(byte / 0.255) / 1000;
  return Math.abs(readBack - alpha) < 1e-9;
}

/** Only these are legacy colours, as hex is. Any other would change the space that a gradient is interpolated in. */
export function isLegacyColorFunction(name: string): boolean {
  return name === 'rgb' || name === 'rgba' || name === 'hsl' || name === 'hsla' || name === 'hwb';
}

/** Out of range, browsers differ on when they clamp. */
function isPlainArgument(node: CssNode): boolean {
  if (node.type === 'Percentage') return Number(node.value) >= 0 && Number(node.value) <= 100;
  return node.type === 'Number' || node.type === 'Dimension' || node.type === 'Operator';
}

/**
 * The hex digits of a colour function, or null if it has none. `isFinal` says that the colour is painted as it is, so
 * that its channels may be rounded to the bytes that the browser would round them to.
 */
export function hexOfFunction(node: FunctionNode, isFinal: boolean, browsers: Browsers): string | null {
  if (!isLegacyColorFunction(asciiLowerCase(node.name)) || node.children.some((each) => !isPlainArgument(each))) {
    return null;
  }
  const color = readColor(node);
  if (color === null || color.alpha === null) return null;
  if (color.space !== 'srgb' && color.coords.slice(1).some((part) => part === null || part < 0 || part > 100)) {
    return null;
  }
  let digits = '';
  for (const channel of convertColor(color, 'srgb').coords) {
    const exact = (channel ?? NaN) * 255;
    if (!(exact > -1e-6 && exact < 255.001 && Math.abs(exact - Math.round(exact)) < (isFinal ? 0.49 : 1e-6))) {
      return null;
    }
    digits += byteText(Math.abs(Math.round(exact)));
  }
  if (color.alpha === 1) return shortenHex(digits);
  // Chromium keeps the alpha of `rgba(r, g, b, a)` as a byte, and that of the other notations in full.
  const isRounded = isFinal || (color.space === 'srgb' && node.children.some((each) => isOperator(each, ',')));
  const fits = isRounded ? survivesAsByte(color.alpha) : Number.isInteger(color.alpha * 255);
  if (!fits || !browsers.readsHexAlpha) return null;
  return shortenHex(digits + byteText(Math.round(color.alpha * 255)));
}

/** `rgb(255, 0, 0)` and `#FF0000` → `#f00`. */
export function shortenColor(node: CssNode, { functionName }: Surroundings, browsers: Browsers): CssNode {
  if (node.type === 'Hash') {
    // The argument of `element()` is an ID.
    const short = shortenHex(node.value);
    return short === node.value || functionName.endsWith('element') || hexColor(node.value) === null
      ? node
      : hash(short);
  }
  const digits = node.type === 'Function' ? hexOfFunction(node, functionName === '', browsers) : null;
  return digits === null ? node : hash(digits);
}

let shorterSpellings: Map<string, string> | undefined;

/** From a name to its shorter `#hex`, and from a `#hex` to its shorter name. */
function listShorterSpellings(): Map<string, string> {
  const spellings = new Map([['transparent', '#0000']]);
  for (const [name, value] of namedColorValues) {
    const hex = `#${shortenHex(value.toString(16).padStart(6, '0'))}`;
    if (hex.length <= name.length) spellings.set(name, hex);
    else if (!spellings.has(hex)) spellings.set(hex, name);
  }
  return spellings;
}

/** `white` → `#fff` and `#f00` → `red`, where the grammar reads a colour. */
export function colorNames(nodes: CssNode[], { name, browsers }: Subject): CssNode[] {
  const spellings = (shorterSpellings ??= listShorterSpellings());
  let colors: Set<CssNode> | undefined;
  return mapDeep(nodes, (node) => {
    const shorter = spellings.get(node.type === 'Hash' ? `#${node.value}` : keywordOf(node));
    if (shorter === undefined || (shorter === '#0000' && !browsers.readsHexAlpha)) return node;
    if (!(colors ??= new Set(match(name, nodes).nodesOfType('color').flat())).has(node)) return node;
    return shorter.startsWith('#') ? hash(shorter.slice(1)) : identifier(shorter);
  });
}
