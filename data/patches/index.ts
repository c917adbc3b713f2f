import { atRules } from './at-rules.js';
import { backgrounds } from './backgrounds.js';
import { color } from './color.js';
import { images } from './images.js';
import { layout } from './layout.js';
import { legacyImages } from './legacy-images.js';
import { microsoft } from './microsoft.js';
import { motion } from './motion.js';
import { mozilla } from './mozilla.js';
import { nonStandard } from './non-standard.js';
import type { Patch } from './patch.js';
import { shapes } from './shapes.js';
import { svg } from './svg.js';
import { text } from './text.js';
import { ui } from './ui.js';
import { values } from './values.js';
import { webkit } from './webkit.js';

/** Every patch, in the order in which they are laid over the data packages: the standards, then the vendors. */
export const patches: readonly Patch[] = [
  ...values,
  ...color,
  ...images,
  ...backgrounds,
  ...shapes,
  ...layout,
  ...text,
  ...motion,
  ...ui,
  ...svg,
  ...atRules,
  ...legacyImages,
  ...webkit,
  ...mozilla,
  ...microsoft,
  ...nonStandard,
];
