import { finite } from './channels.js';
import { clamp, type Color } from './color.js';
import { convertColor } from './convert.js';
import { getSpace, isPredefined, type Space } from './spaces.js';

/** The options of `serializeColor`. */
export interface SerializeColorOptions {
  /** The most significant digits in a number. Default: 6, as in browsers. */
  precision?: number | undefined;
}

/** A conversion's rounding errors are below this. */
const NOISE = 1e-9;

const isByte = (value: number | null): value is number =>
  value !== null && Math.abs(value * 255 - clamp(Math.round(value * 255), 0, 255)) < NOISE;

/** Whether a browser would clamp the colour, if it were written in its space's own function. */
function overflowsNotation({ coords }: Color, space: Space): boolean {
  return space.channels.some(({ min, max }, index) => {
    const value = coords[index] ?? 0;
    return value < min - NOISE || value > max + NOISE;
  });
}

/**
 * Writes a colour in its own space. An sRGB colour is `rgb()` or `rgba()` if its channels are whole numbers there, and
 * `color(srgb …)` otherwise.
 *
 * @example
 * serializeColor({ space: 'oklch', coords: [0.7, 0.1, null], alpha: 0.5 }); // 'oklch(0.7 0.1 none / 0.5)'
 */
export function serializeColor(color: Color, options?: SerializeColorOptions): string {
  const space = getSpace(color.space);
  const { coords, alpha } = color;
  const write = (value: number | null, unit = ''): string => {
    if (value === null) return 'none';
    return `${Math.abs(value) >= NOISE ? Number(finite(value).toPrecision(options?.precision ?? 6)) : 0}${unit}`;
  };

  if (space.name === 'srgb' && alpha !== null && coords.every(isByte)) {
    const bytes = coords.map((value) => Math.round(value! * 255)).join(', ');
    return alpha === 1 ? `rgb(${bytes})` : `rgba(${bytes}, ${write(alpha)})`;
  }
  const tail = alpha === 1 ? ')' : ` / ${write(alpha)})`;
  if (isPredefined(space)) return `color(${space.name} ${coords.map((value) => write(value)).join(' ')}${tail}`;
  if (overflowsNotation(color, space)) return serializeColor(convertColor(color, 'srgb'), options);
  const unit = space.base?.name === 'srgb' ? '%' : '';
  return `${space.name}(${write(coords[0])} ${write(coords[1], unit)} ${write(coords[2], unit)}${tail}`;
}
