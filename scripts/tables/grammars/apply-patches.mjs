/** Lays one table of a patch over `target`, and returns the names that it set. */
export function patchGrammars(target, grammars = {}) {
  return Object.entries(grammars).flatMap(([key, grammar]) =>
    key.split(' ').map((name) => {
      const appends = grammar.startsWith('|');
      if (appends && !target.has(name)) throw new Error(`A patch adds to ${name}, which has no grammar`);
      target.set(name, appends ? `${target.get(name)} ${grammar}` : grammar);
      return name;
    }),
  );
}

/** Changes `grammars` as the patches in data/patches/ say, and returns the names of the types that they set. */
export function applyPatches(grammars, patches) {
  const patchedTypes = patches.flatMap(({ types }) => patchGrammars(grammars.types, types));
  const patchedProperties = new Set(
    patches.flatMap(({ properties }) => patchGrammars(grammars.properties, properties)),
  );
  for (const [alias, name] of grammars.aliases) {
    if (!patchedProperties.has(alias)) grammars.properties.set(alias, grammars.properties.get(name));
  }
  for (const [key, { prelude, descriptors }] of patches.flatMap(({ atrules = {} }) => Object.entries(atrules))) {
    for (const name of key.split(' ')) {
      const atrule = grammars.atrules.get(name) ?? { prelude: null, descriptors: new Map() };
      grammars.atrules.set(name, atrule);
      atrule.prelude = prelude ?? atrule.prelude;
      patchGrammars(atrule.descriptors, descriptors);
    }
  }
  return patchedTypes;
}
