import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { entryPoints } from './scripts/entry-points.mjs';

const { dependencies = {}, peerDependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });

// Node spends more time on finding and linking a file than on reading it, so all that the root entry loads is in three.
const sharedChunks = [
  ['tokenizer', /\/lib\/tokenizer\//],
  ['syntax', /\/lib\/(ast|parser|walker|generator)\//],
  ['lexer', /./],
];
const root = fileURLToPath(new URL('build/lib/index.js', import.meta.url));

function chunkOf(id, { getModuleInfo }) {
  const loaded = new Set(getModuleInfo(root).importedIds);
  for (const module of loaded) for (const imported of getModuleInfo(module).importedIds) loaded.add(imported);
  return loaded.has(id) ? sharedChunks.find(([, pattern]) => pattern.test(id.replaceAll('\\', '/')))[0] : undefined;
}

const output = (format, extension) => ({
  dir: `dist/${format}`,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name]-[hash].${extension}`,
  manualChunks: chunkOf,
  exports: 'named',
  esModule: false,
  generatedCode: { preset: 'es2015', symbols: false },
  hoistTransitiveImports: false,
  minifyInternalExports: false,
});

// It ships as an ES module only, so it is built in: `require` must work where Node's require(esm) is off, as in Jest.
const inlineColorLibrary = {
  name: 'inline-color-library',
  resolveId: (id) => (id === '@csstools/color-helpers' ? fileURLToPath(import.meta.resolve(id)) : null),
};

export default {
  input: Object.fromEntries(Object.entries(entryPoints).map(([name, source]) => [name, `build/lib/${source}.js`])),
  external: (id) => id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [inlineColorLibrary],
  treeshake: { moduleSideEffects: false },
  output: [output('esm', 'js'), output('cjs', 'cjs')],
};
