import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

const FILES_PER_FOLDER = 50;

const component = (id) => `@import "../tokens.css";
.card-${id} { display: flex; gap: ${id % 16}px; padding: 8px 16px; color: var(--ink); background: #ffffff }
.card-${id} > .title { margin: 0 0 ${id % 7}px; font: 600 1.25rem/1.2 system-ui, sans-serif }
.card-${id}:hover { box-shadow: 0 1px ${id % 9}px rgba(0, 0, 0, 0.2); transition: box-shadow 0.2s ease-in-out }
.card-${id} .icon { width: ${id}px; background: url(icons/${id}.svg) no-repeat }
@media (min-width: ${400 + (id % 5) * 200}px) { .card-${id} { flex-direction: row; max-width: ${id}px } }
`;

/** Writes a site of `count` components, in folders with an index each, that all import one shared file. */
function writeSite(count) {
  const root = mkdtempSync(join(tmpdir(), 'css-grove-bench-'));
  process.on('exit', () => rmSync(root, { recursive: true }));
  let entry = '';
  for (let first = 0; first < count; first += FILES_PER_FOLDER) {
    const ids = Array.from({ length: FILES_PER_FOLDER }, (_, offset) => first + offset);
    const folder = join(root, `part-${first}`);
    mkdirSync(folder);
    for (const id of ids) writeFileSync(join(folder, `${id}.css`), component(id));
    writeFileSync(join(folder, 'index.css'), ids.map((id) => `@import "./${id}.css";\n`).join(''));
    entry += `@import "./part-${first}/index.css";\n`;
  }
  writeFileSync(join(root, 'tokens.css'), ':root { --ink: #222 }');
  writeFileSync(join(root, 'site.css'), entry);
  return join(root, 'site.css');
}

function job(count, rounds) {
  const bundlerIn = (name) => async () => {
    const [{ bundle }, filename] = [await import(name), writeSite(count)];
    return () => bundle({ filename, minify: true });
  };
  return {
    name: `bundle and minify ${count.toLocaleString('en')} files`,
    rounds,
    contenders: {
      'css-grove': bundlerIn('css-grove/bundle'),
      lightningcss: bundlerIn('lightningcss'),
      esbuild: async () => {
        const [{ buildSync }, entry] = [await import('esbuild'), writeSite(count)];
        return () => buildSync({ entryPoints: [entry], bundle: true, minify: true, write: false, external: ['*.svg'] });
      },
    },
  };
}

export default [job(1000, 8), job(4000, 2)];
