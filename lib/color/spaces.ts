import {
  a98_RGB_to_XYZ_D65,
  gam_sRGB,
  Lab_to_XYZ_D65,
  lin_P3_to_XYZ_D65,
  lin_sRGB,
  lin_sRGB_to_XYZ_D65,
  OKLab_to_XYZ_D65,
  ProPhoto_RGB_to_XYZ_D65,
  rec_2020_to_XYZ_D65,
  XYZ_D50_to_XYZ_D65,
  XYZ_D65_to_a98_RGB,
  XYZ_D65_to_Lab,
  XYZ_D65_to_lin_P3,
  XYZ_D65_to_lin_sRGB,
  XYZ_D65_to_OKLab,
  XYZ_D65_to_ProPhoto,
  XYZ_D65_to_rec_2020,
  XYZ_D65_to_XYZ_D50,
} from '@csstools/color-helpers';
import { HSL, HWB, LAB, LCH, OKLAB, OKLCH, RGB, XYZ, type Channels } from './channels.js';
import type { Triple } from './color.js';
import { hslToRgb, hwbToRgb, labToLch, lchToLab, rgbToHsl, rgbToHwb } from './cylinders.js';

type Convert = (coords: Triple) => Triple;

/** Spaces form a tree with XYZ D65 at its root. Each converts to and from its base. */
export interface Space {
  readonly name: string;
  readonly channels: Channels;
  readonly base: Space | null;
  readonly toBase: Convert;
  readonly fromBase: Convert;
  /** For a space with a hue, whether a colour is so grey that the hue is powerless. */
  readonly isGrey: ((coords: Triple) => boolean) | null;
}

const same: Convert = (coords) => coords;

function defineSpaces(): ReadonlyMap<string, Space> {
  const all = new Map<string, Space>();
  function add(
    name: string,
    channels: Channels,
    base: Space | null,
    toBase: Convert,
    fromBase: Convert,
    isGrey: Space['isGrey'] = null,
  ): Space {
    const space = { name, channels, base, toBase, fromBase, isGrey };
    all.set(name, space);
    return space;
  }

  const xyz = add('xyz-d65', XYZ, null, same, same);
  add('xyz-d50', XYZ, xyz, XYZ_D50_to_XYZ_D65, XYZ_D65_to_XYZ_D50);
  const linear = add('srgb-linear', RGB, xyz, lin_sRGB_to_XYZ_D65, XYZ_D65_to_lin_sRGB);
  const srgb = add('srgb', RGB, linear, lin_sRGB, gam_sRGB);
  const linearP3 = add('display-p3-linear', RGB, xyz, lin_P3_to_XYZ_D65, XYZ_D65_to_lin_P3);
  add('display-p3', RGB, linearP3, lin_sRGB, gam_sRGB);
  add('a98-rgb', RGB, xyz, a98_RGB_to_XYZ_D65, XYZ_D65_to_a98_RGB);
  add('prophoto-rgb', RGB, xyz, ProPhoto_RGB_to_XYZ_D65, XYZ_D65_to_ProPhoto);
  add('rec2020', RGB, xyz, rec_2020_to_XYZ_D65, XYZ_D65_to_rec_2020);
  const lab = add('lab', LAB, xyz, Lab_to_XYZ_D65, XYZ_D65_to_Lab);
  const oklab = add('oklab', OKLAB, xyz, OKLab_to_XYZ_D65, XYZ_D65_to_OKLab);
  // The thresholds are each space's "powerless hue ε" in CSS Color 4.
  add('hsl', HSL, srgb, hslToRgb, rgbToHsl, (coords) => coords[1] <= 0.001);
  add('hwb', HWB, srgb, hwbToRgb, rgbToHwb, (coords) => coords[1] + coords[2] >= 99.999);
  add('lch', LCH, lab, lchToLab, labToLch, (coords) => coords[1] <= 0.0015);
  add('oklch', OKLCH, oklab, lchToLab, labToLch, (coords) => coords[1] <= 0.000_004);
  return all.set('xyz', xyz);
}

let spaces: ReadonlyMap<string, Space> | undefined;

export function findSpace(name: string): Space | undefined {
  return (spaces ??= defineSpaces()).get(name);
}

export function getSpace(name: string): Space {
  const space = findSpace(name);
  if (space === undefined) throw new RangeError(`Unknown color space \`${name}\``);
  return space;
}

/** Whether the space is written with `color()`, and has no function of its own. */
export function isPredefined(space: Space): boolean {
  return space.channels === RGB || space.channels === XYZ;
}

/** The index of the hue among the space's channels, or -1. */
export function hueIndex(space: Space): number {
  return space.channels.findIndex((channel) => channel.kind === 'hue');
}

function derivesFrom(space: Space | null, ancestor: Space): boolean {
  return space !== null && (space === ancestor || derivesFrom(space.base, ancestor));
}

/** Converts along the shortest path in the tree. */
export function convertCoords(coords: Triple, from: Space, to: Space): Triple {
  if (from === to) return coords;
  if (derivesFrom(to, from)) return to.fromBase(convertCoords(coords, from, to.base!));
  return convertCoords(from.toBase(coords), from.base!, to);
}
