const VIEWPORT_UNITS =
  'vw svw lvw dvw vh svh lvh dvh vi svi lvi dvi vb svb lvb dvb vmin svmin lvmin dvmin vmax svmax lvmax dvmax';

/** The units of each kind of dimension, in lower case. https://drafts.csswg.org/css-values-4/#dimensions */
export const units: Record<string, string[]> = {
  angle: ['deg', 'grad', 'rad', 'turn'],
  decibel: ['db'],
  flex: ['fr'],
  frequency: ['hz', 'khz'],
  length:
    /* @__PURE__ */ `cm mm q in pt pc px em rem ex rex cap rcap ch rch ic ric lh rlh ${VIEWPORT_UNITS} cqw cqh cqi cqb cqmin cqmax`.split(
      ' ',
    ),
  resolution: ['dpi', 'dpcm', 'dppx', 'x'],
  semitones: ['st'],
  time: ['s', 'ms'],
};

/** How many of the canonical unit each compatible unit is. */
const RATIOS: Record<string, [factor: number, canonical: string]> = {
  cm: [96 / 2.54, 'px'],
  mm: [96 / 25.4, 'px'],
  q: [96 / 101.6, 'px'],
  in: [96, 'px'],
  pt: [96 / 72, 'px'],
  pc: [16, 'px'],
  grad: [0.9, 'deg'],
  rad: [57.29577951308232, 'deg'],
  turn: [360, 'deg'],
  ms: [0.001, 's'],
  khz: [1000, 'hz'],
  dpi: [1 / 96, 'dppx'],
  dpcm: [2.54 / 96, 'dppx'],
  x: [1, 'dppx'],
};

/** Converts to px, deg, s, hz or dppx. A lowercase `unit` with no fixed ratio to one of them is returned as it is. */
export function toCanonicalUnit(value: number, unit: string): [value: number, unit: string] {
  return Object.hasOwn(RATIOS, unit) ? [value * RATIOS[unit][0], RATIOS[unit][1]] : [value, unit];
}
