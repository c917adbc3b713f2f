// Writes every generated table. Each module in scripts/tables/ default-exports a function that returns
// { 'path/from/the/root.generated.ts': text }.
// usage: npm run data [-- [--check] [module…]]     --check writes nothing, and fails if a table is stale
import { existsSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';

const { values, positionals } = parseArgs({ options: { check: { type: 'boolean' } }, allowPositionals: true });
const folder = new URL('tables/', import.meta.url);
const all = readdirSync(folder)
  .filter((file) => file.endsWith('.mjs'))
  .map((file) => basename(file, '.mjs'));

for (const name of positionals.length > 0 ? positionals : all) {
  const { default: compile } = await import(new URL(`${name}.mjs`, folder));
  for (const [path, body] of Object.entries(await compile())) {
    const file = new URL(`../${path}`, import.meta.url);
    const text = `// Written by \`npm run data\` (scripts/tables/${name}.mjs). Do not edit.\n${body}`;
    if (existsSync(file) && readFileSync(file, 'utf8') === text) continue;
    if (values.check) process.exitCode = 1;
    else writeFileSync(file, text);
    console.log(values.check ? `${path} is stale: run \`npm run data\`` : `wrote ${path}`);
  }
}
