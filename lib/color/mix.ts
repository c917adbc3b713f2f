import { normalizeHue, type Color, type Coords } from './color.js';
import { convertCarryingMissing } from './convert.js';
import { hueIndex, type Space } from './spaces.js';

/** The turn from one hue to another, given their difference. https://drafts.csswg.org/css-color-4/#hue-interpolation */
type HueMethod = (difference: number) => number;

export const hueMethods: ReadonlyMap<string, HueMethod> = /* @__PURE__ */ new Map<string, HueMethod>([
  ['shorter', (turn) => (Math.abs(turn) > 180 ? turn - Math.sign(turn) * 360 : turn)],
  ['longer', (turn) => (Math.abs(turn) >= 180 ? turn : turn > 0 ? turn - 360 : turn + 360)],
  ['increasing', (turn) => (turn < 0 ? turn + 360 : turn)],
  ['decreasing', (turn) => (turn > 0 ? turn - 360 : turn)],
]);

export interface MixItem {
  color: Color;
  percentage: number | null;
}

/** Both colours are in `space`. https://drafts.csswg.org/css-color-4/#interpolation */
function interpolate(from: Color, to: Color, progress: number, space: Space, hueMethod: HueMethod): Color {
  const between = (start: number, end: number): number => start * (1 - progress) + end * progress;
  const fromAlpha = from.alpha ?? to.alpha ?? 1;
  const toAlpha = to.alpha ?? fromAlpha;
  const alpha = between(fromAlpha, toAlpha);
  const hue = hueIndex(space);
  const coords = from.coords.map((value, index) => {
    const start = value ?? to.coords[index];
    if (start === null) return null;
    const end = to.coords[index] ?? start;
    if (index === hue) return normalizeHue(start + hueMethod(end - start) * progress);
    return between(start * fromAlpha, end * toAlpha) / (alpha || 1);
  }) as Coords;
  return { space: space.name, coords, alpha: from.alpha === null && to.alpha === null ? null : alpha };
}

/** https://drafts.csswg.org/css-color-5/#color-mix-result */
export function mixColors(items: readonly MixItem[], space: Space, hueMethod: HueMethod): Color {
  const given = items.reduce((sum, item) => sum + (item.percentage ?? 0), 0);
  const omitted = items.filter((item) => item.percentage === null).length;
  const share = Math.max(100 - given, 0) / omitted;
  let result = convertCarryingMissing(items[0].color, space);
  let total = items[0].percentage ?? share;
  for (const { color, percentage } of items.slice(1)) {
    const weight = percentage ?? share;
    total += weight;
    const progress = total === 0 ? 0.5 : weight / total;
    result = interpolate(result, convertCarryingMissing(color, space), progress, space, hueMethod);
  }
  if (omitted === 0 && given < 100 && result.alpha !== null) result.alpha *= given / 100;
  return result;
}
