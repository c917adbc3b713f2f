import type { FilePass, PassContext } from '../context.js';
import { CssModule, ModuleSet } from './css-module.js';
import { readDirectives } from './directives.js';
import { checkCompositions, exportsOf } from './exports.js';
import { scopeNames } from './scope-names.js';
import { applyValues, resolveValues } from './values.js';

// Modules take two passes, so that the passes between them see ordinary CSS with the names that the author wrote.

const moduleSets = /* @__PURE__ */ new WeakMap<PassContext, ModuleSet>();

/** The modules of a compilation. */
export function modulesOf(context: PassContext): ModuleSet {
  if (!moduleSets.has(context)) moduleSets.set(context, new ModuleSet(context));
  return moduleSets.get(context)!;
}

/** Takes the syntax of CSS modules out of a lone file. The bundler takes these steps itself. */
export const readModule: FilePass = {
  enabled: (options) => options.cssModules,
  needsPositions: true,
  run(file, context) {
    const set = modulesOf(context);
    // Any other file is the additional data, whose rules are in this file's tree by now.
    for (const other of context.files.values()) new CssModule(other, set).isShared = other !== file;
    const module = set.byFilename.get(file.filename)!;
    readDirectives(module);
    resolveValues(module);
    applyValues(module);
  },
};

/** Scopes the names in a file or a bundle, and gives it its exports. */
export const scopeModules: FilePass = {
  enabled: (options) => options.cssModules,
  run(file, context) {
    const modules = [...modulesOf(context).byFilename.values()];
    const entry = modulesOf(context).byFilename.get(file.filename)!;
    scopeNames(file.ast, entry);
    modules.forEach(checkCompositions);
    file.exports = exportsOf(entry);
    file.references = Object.fromEntries(modules.flatMap(({ references }) => Object.entries(references)));
  },
};
