import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { entryPoints } from './scripts/entry-points.mjs';

const { dependencies = {}, peerDependencies = {} } = JSON.parse(readFileSync('package.json', 'utf8'));
const packages = Object.keys({ ...dependencies, ...peerDependencies });

const output = (format, extension) => ({
  dir: `dist/${format}`,
  format,
  entryFileNames: `[name].${extension}`,
  chunkFileNames: `chunks/[name]-[hash].${extension}`,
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

// Modules are joined into a few shared chunks, since loading one file per module triples the start-up time.
export default {
  input: Object.fromEntries(Object.entries(entryPoints).map(([name, source]) => [name, `build/lib/${source}.js`])),
  external: (id) => id.startsWith('node:') || packages.some((name) => id === name || id.startsWith(`${name}/`)),
  plugins: [inlineColorLibrary],
  treeshake: { moduleSideEffects: false },
  output: [output('esm', 'js'), output('cjs', 'cjs')],
};
