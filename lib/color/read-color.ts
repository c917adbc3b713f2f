import { contrast_ratio_wcag_2_1 } from '@csstools/color-helpers';
import { decodeIdent } from '../ast/escapes.js';
import { isOperator, keywordOf } from '../ast/node-kinds.js';
import { argumentsOf, splitAtCommas } from '../ast/node-lists.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { ALPHA, HSL, RGB_BYTES, type Channels } from './channels.js';
import { clamp, withoutMissing, type Color } from './color.js';
import { convertCarryingMissing, convertColor } from './convert.js';
import { evaluate } from './evaluate.js';
import { hueMethods, mixColors, type MixItem } from './mix.js';
import { hasType, PERCENTAGE } from './quantity.js';
import { readLegacy, readModern, type ChannelValues } from './read-channels.js';
import { hexColor, namedColor, plainRgbColor } from './simple-colors.js';
import { findSpace, getSpace, hueIndex, isPredefined, type Space } from './spaces.js';

/** What is known of the place where a colour is used. */
export interface ColorContext {
  /** The value of `currentcolor`. */
  currentColor?: Color | null | undefined;
  /** The side that `light-dark()` takes. */
  colorScheme?: 'light' | 'dark' | undefined;
}

type ReadFunction = (nodes: CssNode[], context: ColorContext | undefined) => Color | null;

/** The colour that one component of a value stands for. Null if it is none, or if it depends on the page. */
export function readColor(node: CssNode | undefined, context?: ColorContext): Color | null {
  switch (node?.type) {
    case 'Hash':
      return hexColor(node.value) ?? hexColor(decodeIdent(node.value));
    case 'Identifier': {
      const name = canonicalName(node.name);
      const current = name === 'currentcolor' ? context?.currentColor : null;
      return current ? convertColor(current, current.space) : namedColor(name);
    }
    case 'Function':
      return plainRgbColor(node) ?? colorFunctions.get(canonicalName(node.name))?.(argumentsOf(node), context) ?? null;
    default:
      return null;
  }
}

const scaled = (value: number | null, channels: Channels): number | null =>
  value !== null && channels === RGB_BYTES ? value / 255 : value;

function toColor(values: ChannelValues | null, space: string, channels: Channels): Color | null {
  if (values === null) return null;
  const coords: Color['coords'] = [
    scaled(values[0], channels),
    scaled(values[1], channels),
    scaled(values[2], channels),
  ];
  return { space, coords, alpha: values[3] };
}

/** https://drafts.csswg.org/css-color-5/#relative-colors */
function readRelative(origin: Color | null, nodes: CssNode[], space: Space, channels: Channels): Color | null {
  if (origin === null) return null;
  const keywords = new Map([['alpha', origin.alpha]]);
  convertCarryingMissing(origin, space).coords.forEach((value, index) => {
    keywords.set(channels[index].name, value !== null && channels === RGB_BYTES ? value * 255 : value);
  });
  return toColor(readModern(nodes, channels, keywords), space.name, channels);
}

/** The reader of the function that is named after a space. */
/* @__NO_SIDE_EFFECTS__ */
function notation(name: string, ownChannels?: Channels): ReadFunction {
  return (nodes, context) => {
    const channels = ownChannels ?? getSpace(name).channels;
    if (keywordOf(nodes[0]) === 'from') {
      return readRelative(readColor(nodes[1], context), nodes.slice(2), getSpace(name), channels);
    }
    const isLegacy = isOperator(nodes[1], ',') && (channels === RGB_BYTES || channels === HSL);
    return toColor(isLegacy ? readLegacy(nodes, channels) : readModern(nodes, channels, null), name, channels);
  };
}

/** https://drafts.csswg.org/css-color-5/#color-function */
const readPredefined: ReadFunction = (nodes, context) => {
  const isRelative = keywordOf(nodes[0]) === 'from';
  const space = findSpace(keywordOf(nodes[isRelative ? 2 : 0]));
  if (space === undefined || !isPredefined(space)) return null;
  if (isRelative) return readRelative(readColor(nodes[1], context), nodes.slice(3), space, space.channels);
  return toColor(readModern(nodes.slice(1), space.channels, null), space.name, space.channels);
};

function readMixItem(nodes: CssNode[], context: ColorContext | undefined): MixItem | null {
  if (nodes.length > 2) return null;
  const first = readColor(nodes[0], context);
  const color = first ?? readColor(nodes[1], context);
  if (color === null || nodes.length === 1) return color && { color, percentage: null };
  const node = nodes[first ? 1 : 0];
  const amount = evaluate(node, null);
  if (amount === null || !hasType(amount, PERCENTAGE)) return null;
  const percentage = clamp(amount.value || 0, 0, 100);
  // Only a calculation is clamped.
  return node.type === 'Percentage' && percentage !== amount.value ? null : { color, percentage };
}

/** https://drafts.csswg.org/css-color-5/#color-mix */
const readMix: ReadFunction = (nodes, context) => {
  const parts = splitAtCommas(nodes);
  const method = keywordOf(nodes[0]) === 'in' ? parts.shift()!.map(keywordOf) : ['in', 'oklab'];
  const space = findSpace(method[1]);
  if (space === undefined || parts.length === 0) return null;
  const hasHueMethod = method.length === 4 && method[3] === 'hue' && hueIndex(space) !== -1;
  const hueMethod = hueMethods.get(hasHueMethod ? method[2] : 'shorter');
  if (hueMethod === undefined || (method.length > 2 && !hasHueMethod)) return null;
  const items = parts.map((part) => readMixItem(part, context));
  return items.every((item) => item !== null) ? mixColors(items, space, hueMethod) : null;
};

/** https://drafts.csswg.org/css-color-5/#relative-alpha */
const readAlpha: ReadFunction = (nodes, context) => {
  const origin = nodes.length === 4 && keywordOf(nodes[0]) === 'from' ? readColor(nodes[1], context) : null;
  const values = origin && readModern(nodes.slice(2), [], new Map([['alpha', origin.alpha]]));
  return origin && values && { ...origin, alpha: values[0] };
};

/** With no colour profile. https://drafts.csswg.org/css-color-5/#cmyk-rgb */
const readCmyk: ReadFunction = (nodes) => {
  const isLegacy = nodes.length === 7 && nodes.every((node, index) => index % 2 === 0 || isOperator(node, ','));
  const inks = isLegacy ? nodes.filter((_node, index) => index % 2 === 0) : nodes;
  if (isLegacy && inks.some((ink) => ink.type === 'Percentage' || ink.type === 'Identifier')) return null;
  // An ink has the range of an alpha.
  const values = readModern(inks, [ALPHA, ALPHA, ALPHA, ALPHA], null);
  if (values === null) return null;
  const light = (ink: number): number => (1 - (values[ink] ?? 0)) * (1 - (values[3] ?? 0));
  return { space: 'srgb', coords: [light(0), light(1), light(2)], alpha: values[4] };
};

/** The spec leaves the measure open, and browsers use WCAG 2.1. https://drafts.csswg.org/css-color-5/#contrast-color */
const readContrast: ReadFunction = (nodes, context) => {
  const background = nodes.length === 1 ? readColor(nodes[0], context) : null;
  if (background === null) return null;
  const rgb = withoutMissing(convertColor(background, 'srgb', { gamut: 'clip' }).coords);
  const prefersBlack = contrast_ratio_wcag_2_1(rgb, [0, 0, 0]) > contrast_ratio_wcag_2_1(rgb, [1, 1, 1]);
  return namedColor(prefersBlack ? 'black' : 'white');
};

/** https://drafts.csswg.org/css-color-5/#light-dark */
const readLightDark: ReadFunction = (nodes, context) => {
  if (!context?.colorScheme || nodes.length !== 3 || !isOperator(nodes[1], ',')) return null;
  const light = readColor(nodes[0], context);
  const dark = readColor(nodes[2], context);
  return light && dark && (context.colorScheme === 'dark' ? dark : light);
};

/** The reader of each function that gives a colour, by its lowercase name. */
export const colorFunctions: ReadonlyMap<string, ReadFunction> = /* @__PURE__ */ new Map([
  ['rgb', notation('srgb', RGB_BYTES)],
  ['rgba', notation('srgb', RGB_BYTES)],
  ['hsl', notation('hsl', HSL)],
  ['hsla', notation('hsl', HSL)],
  ['hwb', notation('hwb')],
  ['lab', notation('lab')],
  ['lch', notation('lch')],
  ['oklab', notation('oklab')],
  ['oklch', notation('oklch')],
  ['color', readPredefined],
  ['color-mix', readMix],
  ['alpha', readAlpha],
  ['device-cmyk', readCmyk],
  ['contrast-color', readContrast],
  ['light-dark', readLightDark],
]);
