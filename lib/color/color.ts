/** The CSS name of a colour space. `xyz` is read as `xyz-d65`. */
export type ColorSpace =
  | 'srgb'
  | 'srgb-linear'
  | 'display-p3'
  | 'display-p3-linear'
  | 'a98-rgb'
  | 'prophoto-rgb'
  | 'rec2020'
  | 'xyz'
  | 'xyz-d50'
  | 'xyz-d65'
  | 'hsl'
  | 'hwb'
  | 'lab'
  | 'lch'
  | 'oklab'
  | 'oklch';

/** A colour in one space. `null` is the keyword `none`. */
export interface Color {
  /** One of `ColorSpace`. */
  space: string;
  /** RGB channels run from 0 to 1. Those of other spaces are the plain numbers of their CSS function. */
  coords: [number | null, number | null, number | null];
  /** From 0 to 1. */
  alpha: number | null;
}

export type Coords = Color['coords'];
export type Triple = [number, number, number];

/** Outside interpolation, a missing channel counts as zero. */
export function withoutMissing(coords: Coords): Triple {
  return [coords[0] ?? 0, coords[1] ?? 0, coords[2] ?? 0];
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(Math.max(value, min), max);
}

/** An angle in degrees, from 0 up to 360. */
export function normalizeHue(hue: number): number {
  if (hue >= 0 && hue < 360) return hue;
  return Number.isFinite(hue) ? ((hue % 360) + 360) % 360 : 0;
}
