import { isOperator, keywordOf } from '../ast/node-kinds.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { ALPHA, finite, HSL, HWB, RGB_BYTES, type Channel, type Channels } from './channels.js';
import { clamp, normalizeHue } from './color.js';
import { evaluate, type Keywords } from './evaluate.js';
import { ANGLE, hasType, NUMBER, PERCENTAGE, type Quantity } from './quantity.js';

/** Each channel, then the alpha. */
export type ChannelValues = Array<number | null>;

/** Undefined if the channel does not take this type. NaN counts as zero. */
function resolve(quantity: Quantity | null, channel: Channel, clamps: boolean): number | undefined {
  if (quantity === null) return undefined;
  let value = quantity.value || 0;
  const isNumber = hasType(quantity, NUMBER);
  if (channel.kind === 'hue') return isNumber || hasType(quantity, ANGLE) ? normalizeHue(value) : undefined;
  if (hasType(quantity, PERCENTAGE)) value = (value * channel.full) / 100;
  else if (!isNumber) return undefined;
  return clamps ? clamp(value, channel.min, channel.max) : finite(value);
}

/** Null is `none`, and undefined is invalid. */
function readChannel(node: CssNode, channel: Channel, keywords: Keywords, clamps: boolean): number | null | undefined {
  if (node.type !== 'Identifier') return resolve(evaluate(node, keywords), channel, clamps);
  const name = keywordOf(node);
  const value = name === 'none' ? null : keywords?.get(name);
  return typeof value === 'number' ? resolve({ value, type: NUMBER }, channel, clamps) : value;
}

/** Reads channels that spaces separate, and an alpha after a slash. */
export function readModern(nodes: CssNode[], channels: readonly Channel[], keywords: Keywords): ChannelValues | null {
  const count = channels.length;
  const hasAlpha = nodes.length === count + 2 && isOperator(nodes[count], '/');
  if (!hasAlpha && nodes.length !== count) return null;
  // The relative forms of rgb(), hsl() and hwb() reach outside sRGB. https://drafts.csswg.org/css-color-5/#rcs-intro
  const clamps = keywords === null || !(channels === RGB_BYTES || channels === HSL || channels === HWB);
  const values = channels.map((channel, index) => readChannel(nodes[index], channel, keywords, clamps));
  if (hasAlpha) values.push(readChannel(nodes[count + 1], ALPHA, keywords, true));
  else values.push(keywords === null ? 1 : keywords.get('alpha'));
  return values.includes(undefined) ? null : (values as ChannelValues);
}

/** Reads `rgb()` or `hsl()` with commas. https://drafts.csswg.org/css-color-4/#color-syntax-legacy */
export function readLegacy(nodes: CssNode[], channels: Channels): ChannelValues | null {
  if (nodes.length !== 5 && nodes.length !== 7) return null;
  const values: ChannelValues = [0, 0, 0, 1];
  let type = PERCENTAGE;
  for (let index = 0; index * 2 < nodes.length; index++) {
    if (index > 0 && !isOperator(nodes[index * 2 - 1], ',')) return null;
    const quantity = evaluate(nodes[index * 2], null);
    const value = resolve(quantity, index === 3 ? ALPHA : channels[index], true);
    if (quantity === null || value === undefined) return null;
    // rgb() takes three numbers or three percentages, and hsl() two percentages.
    if (index === 0 && channels === RGB_BYTES) type = quantity.type;
    const isSecondOrThird = index === 1 || index === 2;
    if (isSecondOrThird && !hasType(quantity, type)) return null;
    values[index] = isSecondOrThird && channels === HSL ? Math.min(value, 100) : value;
  }
  return values;
}
