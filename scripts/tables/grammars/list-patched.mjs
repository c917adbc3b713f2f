/** Notes in `target` that `spec` sets each of a patch's `grammars`, whose final texts are in `compiled`. */
function note(target, grammars = {}, compiled, spec) {
  for (const name of Object.keys(grammars).flatMap((key) => key.split(' '))) {
    target[name] ??= { syntax: compiled[name], references: [] };
    target[name].references.push(spec);
  }
}

/** The compiled grammars that some patch sets, each with its references: css-tree's shape for its patch file. */
export function listPatched(patches, compiled) {
  const patched = { atrules: {}, properties: {}, types: {} };
  for (const { spec, properties, types, atrules = {} } of patches) {
    note(patched.properties, properties, compiled.properties, spec);
    note(patched.types, types, compiled.types, spec);
    for (const [key, { prelude, descriptors }] of Object.entries(atrules)) {
      for (const name of key.split(' ')) {
        const atrule = (patched.atrules[name] ??= {});
        if (prelude) atrule.prelude = compiled.atrules[name].prelude;
        if (descriptors) note((atrule.descriptors ??= {}), descriptors, compiled.atrules[name].descriptors, spec);
      }
    }
  }
  return patched;
}
