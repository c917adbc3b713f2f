import { mapGamut } from '@csstools/color-helpers';
import { RGB } from './channels.js';
import { clamp, withoutMissing, type Color, type ColorSpace, type Coords, type Triple } from './color.js';
import { convertCoords, getSpace, hueIndex, type Space } from './spaces.js';

/** The options of `convertColor`. */
export interface ConvertColorOptions {
  /**
   * What to do with a colour outside the space's gamut. `'map'` keeps its lightness and hue and lowers its chroma, as
   * CSS Color 4 describes; `'clip'` clamps each channel, as browsers do when they paint. Default: leave it outside.
   */
  gamut?: 'map' | 'clip' | undefined;
}

/** Far below one step of a 16-bit channel, and above the rounding errors of a conversion. */
const GAMUT_TOLERANCE = 1e-6;

/** The RGB space whose cube bounds `space`, or null if it has no bounds. */
function gamutOf(space: Space): Space | null {
  if (space.channels === RGB) return space;
  return space.base?.channels === RGB ? space.base : null;
}

const isInCube = (rgb: Triple): boolean => rgb.every((value) => Math.abs(value - 0.5) <= 0.5 + GAMUT_TOLERANCE);

/** https://drafts.csswg.org/css-color-4/#gamut-mapping */
function mapIntoGamut(rgb: Triple, gamut: Space): Triple {
  const oklch = getSpace('oklch');
  const start = convertCoords(rgb, gamut, oklch);
  if (start[0] >= 1 - GAMUT_TOLERANCE) return [1, 1, 1];
  if (start[0] <= GAMUT_TOLERANCE) return [0, 0, 0];
  return mapGamut(
    start,
    (coords) => convertCoords(coords, oklch, gamut),
    (coords) => convertCoords(coords, gamut, oklch),
  );
}

/**
 * Converts a colour to another space. A missing channel counts as zero, and the hue of a grey comes out missing.
 * Throws a `RangeError` if the space is unknown.
 *
 * @example
 * convertColor(parseColor('red'), 'hsl').coords; // [0, 100, 50]
 * convertColor(parseColor('oklch(70% 0.4 150)'), 'srgb', { gamut: 'map' });
 */
export function convertColor(color: Color, space: ColorSpace | (string & {}), options?: ConvertColorOptions): Color {
  let from = getSpace(color.space);
  const to = getSpace(space);
  let source = withoutMissing(color.coords);
  let isUnchanged = from === to;
  const gamut = options?.gamut ? gamutOf(to) : null;
  if (gamut !== null) {
    const rgb = convertCoords(source, from, gamut);
    const fitted = options?.gamut === 'clip' || isInCube(rgb) ? rgb : mapIntoGamut(rgb, gamut);
    source = fitted.map((value) => clamp(value, 0, 1)) as Triple;
    isUnchanged &&= source.every((value, index) => value === rgb[index]);
    from = gamut;
  }
  if (isUnchanged) return { space: to.name, coords: [...color.coords], alpha: color.alpha };
  const converted = convertCoords(source, from, to);
  const coords: Coords = converted;
  if (to.isGrey?.(converted)) coords[hueIndex(to)] = null;
  return { space: to.name, coords, alpha: color.alpha };
}

/** Whether `space` can hold the colour. Lab, Oklab, their polar forms and XYZ hold every colour. */
export function isInGamut(color: Color, space: ColorSpace | (string & {}) = 'srgb'): boolean {
  const gamut = gamutOf(getSpace(space));
  return gamut === null || isInCube(convertCoords(withoutMissing(color.coords), getSpace(color.space), gamut));
}

/**
 * Converts a colour that is to be mixed or taken apart, so that a missing channel stays missing if the new space has
 * its like. https://drafts.csswg.org/css-color-4/#interpolation-missing
 */
export function convertCarryingMissing(color: Color, to: Space): Color {
  const result = convertColor(color, to.name);
  if (!color.coords.includes(null)) return result;
  const from = getSpace(color.space);
  if (from === to) return result;
  const analogs = to.channels.map(({ kind }) => from.channels.findIndex((other) => kind && other.kind === kind));
  // The channels that have no analog on either side are analogous as a set.
  const isRestMissing = color.coords.every((value, index) => value === null || analogs.includes(index));
  analogs.forEach((analog, index) => {
    if (analog === -1 ? isRestMissing : color.coords[analog] === null) result.coords[index] = null;
  });
  return result;
}
