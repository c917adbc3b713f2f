import { additionalData } from './additional-data.js';
import type { FilePass, SheetPass } from './context.js';
import { dependencies, quotePlaceholders } from './dependencies/pass.js';
import { lowering } from './lower/index.js';
import { minify } from './minify/index.js';
import { readModule, scopeModules } from './modules/pass.js';
import { pseudoClasses } from './pseudo-classes.js';
import { unusedSymbols } from './unused-symbols.js';
import { visitors } from './visitors/pass.js';

/** The passes over each file, in order. */
export const filePasses: readonly FilePass[] = [
  additionalData,
  readModule,
  visitors,
  unusedSymbols,
  pseudoClasses,
  scopeModules,
  dependencies,
];

/** The passes over the whole output, in order. */
export const sheetPasses: readonly SheetPass[] = [lowering, minify, quotePlaceholders];
