// The lexer's grammars: mdn-data, then @webref/css, then the patches in data/patches/.
import { features } from '../../data/patches/features.ts';
import { patches } from '../../data/patches/index.ts';
import { applyPatches } from './grammars/apply-patches.mjs';
import { readFeatures } from './grammars/features.mjs';
import { Linker } from './grammars/link.mjs';
import { listPatched } from './grammars/list-patched.mjs';
import { mdn, readSources } from './grammars/sources.mjs';

const credit = '// Compiled from mdn-data (CC0), @webref/css (MIT) and data/patches/.';
const print = (value) => JSON.stringify(value, null, 1);

/** An object with the entries in the order of their names, and each value passed through `change`. */
function table(entries, change = (value) => value) {
  const sorted = [...entries].sort(([a], [b]) => (a < b ? -1 : 1));
  return Object.fromEntries(sorted.map(([name, value]) => [name, change(value, name)]));
}

export default function compile() {
  const grammars = readSources();
  const patchedTypes = applyPatches(grammars, patches);
  const linker = new Linker(grammars);
  const linked = (entries) => table(entries, (text, name) => linker.keep(text, name));

  const properties = linked(grammars.properties);
  const atrules = table(grammars.atrules, ({ prelude, descriptors }, name) => ({
    prelude: prelude && linker.keep(prelude, `@${name}`),
    descriptors: descriptors.size > 0 ? linked(descriptors) : null,
  }));
  const queries = table(Object.entries(readFeatures(features)), (tables) => table(Object.entries(tables), linked));
  // css-tree has all of mdn-data's types, so its users may name any of them.
  for (const name of [...Object.keys(mdn.syntaxes), ...patchedTypes]) linker.keepType(name);

  const types = table(linker.types);
  const patched = listPatched(patches, { properties, types, atrules });
  const kinds = Object.keys(queries).map((kind) => `'${kind}'`);
  return {
    'data/grammars.generated.ts': `${credit}
/** The grammar of each property. */
export const properties: Record<string, string> = ${print(properties)};
/** The grammar of each type, by its name without angle brackets. */
export const types: Record<string, string> = ${print(types)};
/** The grammars of each at-rule, by its name without the at sign. */
export const atrules: Record<string, { prelude: string | null; descriptors: Record<string, string> | null }> = ${print(atrules)};
`,
    'data/patched.generated.ts': `${credit}
type Patched = Record<string, { syntax: string; references: string[] }>;
export const atrules: Record<string, { prelude?: string; descriptors?: Patched }> = ${print(patched.atrules)};
export const properties: Patched = ${print(patched.properties)};
export const types: Patched = ${print(patched.types)};
`,
    'data/features.generated.ts': `${credit}
export const features: Record<${kinds.join(' | ')}, Record<'range' | 'discrete', Record<string, string>>> = ${print(queries)};
`,
  };
}
