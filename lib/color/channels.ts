/** One channel of a colour space. */
export interface Channel {
  /** Its keyword in a relative colour. */
  readonly name: string;
  /** Channels of one kind are analogous. https://drafts.csswg.org/css-color-4/#analogous-components */
  readonly kind: 'red' | 'green' | 'blue' | 'lightness' | 'colorfulness' | 'hue' | 'a' | 'b' | 'alpha' | null;
  /** What 100% is. */
  readonly full: number;
  /** What a written value is clamped to. */
  readonly min: number;
  readonly max: number;
}

export type Channels = readonly [Channel, Channel, Channel];

/** Browsers keep channels in single precision, and clamp infinity to this. */
const HUGE = 3.402_82e38;

/* @__NO_SIDE_EFFECTS__ */
function channel(name: string, kind: Channel['kind'], full: number, min = -HUGE, max = HUGE): Channel {
  return { name, kind, full, min, max };
}

export const ALPHA = channel('alpha', 'alpha', 1, 0, 1);
const HUE = channel('h', 'hue', 0);

export const RGB: Channels = [channel('r', 'red', 1), channel('g', 'green', 1), channel('b', 'blue', 1)];
export const XYZ: Channels = [channel('x', 'red', 1), channel('y', 'green', 1), channel('z', 'blue', 1)];
export const HSL: Channels = [HUE, channel('s', 'colorfulness', 100, 0), channel('l', 'lightness', 100, 0)];
export const HWB: Channels = [HUE, channel('w', null, 100, 0), channel('b', null, 100, 0)];
export const LAB: Channels = [channel('l', 'lightness', 100, 0, 100), channel('a', 'a', 125), channel('b', 'b', 125)];
export const LCH: Channels = [channel('l', 'lightness', 100, 0, 100), channel('c', 'colorfulness', 150, 0), HUE];
export const OKLAB: Channels = [channel('l', 'lightness', 1, 0, 1), channel('a', 'a', 0.4), channel('b', 'b', 0.4)];
export const OKLCH: Channels = [channel('l', 'lightness', 1, 0, 1), channel('c', 'colorfulness', 0.4, 0), HUE];

/** The channels of `rgb()`, which are those of sRGB times 255. */
export const RGB_BYTES: Channels = [
  channel('r', 'red', 255, 0, 255),
  channel('g', 'green', 255, 0, 255),
  channel('b', 'blue', 255, 0, 255),
];

/** `value`, or the nearest number that a browser can hold. */
export function finite(value: number): number {
  return Math.min(Math.max(value, -HUGE), HUGE);
}
