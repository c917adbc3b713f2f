// Adds what rollup does not write: the types of both builds, and the subpaths that are a function under require().
import { appendFileSync, chmodSync, cpSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { entryPoints } from './entry-points.mjs';

const require = createRequire(import.meta.url);
const isTypesOrFolder = (path) => path.endsWith('.d.ts') || statSync(path).isDirectory();

for (const format of ['esm', 'cjs'])
  cpSync('build', `dist/${format}/types`, { recursive: true, filter: isTypesOrFolder });
writeFileSync('dist/cjs/types/package.json', '{ "type": "commonjs" }\n');

for (const [name, source] of Object.entries(entryPoints)) {
  if (name === 'cli') {
    chmodSync('dist/esm/cli.js', 0o755);
    continue;
  }
  const types = `'./types/lib/${source}.js'`;
  const exported = require(`../dist/cjs/${name}.cjs`);
  const all = `export * from ${types};\n`;
  if (!('default' in exported)) {
    writeFileSync(`dist/esm/${name}.d.ts`, all);
    writeFileSync(`dist/cjs/${name}.d.cts`, all);
    continue;
  }

  // As in css-tree, require() gives the default export itself. A function is wrapped, so that the named exports do
  // not become members of the one that the root entry shares.
  const main = exported.default;
  const base = typeof main === 'function' ? '(...args) => exports.default(...args)' : '{}';
  const names = Object.keys(exported).filter((key) => key !== 'default' && !(key in main));
  appendFileSync(
    `dist/cjs/${name}.cjs`,
    `module.exports = Object.assign(${base}, exports.default, { ${names.map((key) => `${key}: exports.${key}`).join(', ')} });\n`,
  );
  writeFileSync(`dist/esm/${name}.d.ts`, `${all}export { default } from ${types};\n`);
  writeFileSync(
    `dist/cjs/${name}.d.cts`,
    `import * as entry from ${types};\ndeclare const main: typeof entry.default & Omit<typeof entry, 'default'>;\nexport = main;\n`,
  );
}
