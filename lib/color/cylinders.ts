// Spaces that only rearrange another space's axes. The library goes by way of XYZ, whose rounding errors would tip a
// channel such as 127.5 to either side.
import { normalizeHue, type Triple } from './color.js';

const DEGREES_PER_RADIAN = 57.295_779_513_082_32;

/** https://drafts.csswg.org/css-color-4/#hsl-to-rgb */
export function hslToRgb([hue, saturation, lightness]: Triple): Triple {
  const amplitude = (saturation * Math.min(lightness, 100 - lightness)) / 100;
  const channel = (peak: number): number => {
    const distance = 180 - Math.abs(normalizeHue(hue - peak) - 180);
    return (lightness + amplitude * Math.min(Math.max((90 - distance) / 30, -1), 1)) / 100;
  };
  return [channel(0), channel(120), channel(240)];
}

function hueOf([red, green, blue]: Triple, max: number, range: number): number {
  if (range === 0) return 0;
  if (max === red) return (60 * (green - blue)) / range;
  return max === green ? 120 + (60 * (blue - red)) / range : 240 + (60 * (red - green)) / range;
}

/** https://drafts.csswg.org/css-color-4/#rgb-to-hsl */
export function rgbToHsl(rgb: Triple): Triple {
  const max = Math.max(...rgb);
  const min = Math.min(...rgb);
  const lightness = (max + min) / 2;
  const room = Math.min(lightness, 1 - lightness);
  const saturation = Math.abs(room) < 1e-12 ? 0 : (max - lightness) / room;
  // Far outside the gamut the saturation is negative, which is the opposite hue.
  const hue = hueOf(rgb, max, max - min) + (saturation < 0 ? 180 : 0);
  return [normalizeHue(hue), Math.abs(saturation) * 100, lightness * 100];
}

/** https://drafts.csswg.org/css-color-4/#hwb-to-rgb */
export function hwbToRgb([hue, white, black]: Triple): Triple {
  const pure = 100 - white - black;
  const channel = (value: number): number => (pure > 0 ? (value * pure + white) / 100 : white / (white + black));
  return hslToRgb([hue, 100, 50]).map(channel) as Triple;
}

/** https://drafts.csswg.org/css-color-4/#rgb-to-hwb */
export function rgbToHwb(rgb: Triple): Triple {
  const max = Math.max(...rgb);
  const min = Math.min(...rgb);
  return [normalizeHue(hueOf(rgb, max, max - min)), min * 100, (1 - max) * 100];
}

/** https://drafts.csswg.org/css-color-4/#lch-to-lab */
export function lchToLab([lightness, chroma, hue]: Triple): Triple {
  return [lightness, chroma * Math.cos(hue / DEGREES_PER_RADIAN), chroma * Math.sin(hue / DEGREES_PER_RADIAN)];
}

/** https://drafts.csswg.org/css-color-4/#lab-to-lch */
export function labToLch([lightness, a, b]: Triple): Triple {
  return [lightness, Math.hypot(a, b), normalizeHue(Math.atan2(b, a) * DEGREES_PER_RADIAN)];
}
