import type { FilePass, SheetPass } from './context.js';
import { lowering } from './lower/index.js';
import { minify } from './minify/index.js';
import { pseudoClasses } from './pseudo-classes.js';
import { unusedSymbols } from './unused-symbols.js';
import { visitors } from './visitors/pass.js';

/** The passes over each file, in order. */
export const filePasses: readonly FilePass[] = [
  // additional data
  visitors,
  unusedSymbols,
  pseudoClasses,
  // CSS modules
  // dependencies
];

/** The passes over the whole output, in order. */
export const sheetPasses: readonly SheetPass[] = [lowering, minify];
