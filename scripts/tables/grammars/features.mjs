import { patchGrammars } from './apply-patches.mjs';
import { webref } from './sources.mjs';

/** @webref/css lists all of `@container`'s features together. The spec that defines one tells which query takes it. */
function containerKind({ href, type, name }) {
  if (href.includes('css-anchor-position')) return 'anchored';
  return type === 'range' || name === 'orientation' ? 'size' : 'scroll-state';
}

const featuresOf = (atrule) => webref.atrules.find(({ name }) => name === atrule).descriptors;

/** For each kind of query, the grammars of its `range` and `discrete` features, in maps by name. */
export function readFeatures(patches) {
  const kinds = {};
  const tablesOf = (kind) => (kinds[kind] ??= { range: new Map(), discrete: new Map() });
  for (const { name, type, syntax } of featuresOf('@media')) tablesOf('media')[type].set(name, syntax);
  for (const feature of featuresOf('@container')) {
    tablesOf(containerKind(feature))[feature.type].set(feature.name, feature.syntax);
  }
  for (const { kind, range, discrete } of patches) {
    patchGrammars(tablesOf(kind).range, range);
    patchGrammars(tablesOf(kind).discrete, discrete);
  }
  return kinds;
}
