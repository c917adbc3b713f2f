// Prints the table of sizes in docs/minify.md.
// usage: npm run build && node scripts/minified-sizes.mjs
import { gzipSync } from 'node:zlib';
import { minifiers } from './bench/suites/minify.mjs';
import { realStylesheets } from './stylesheets.mjs';

const names = Object.keys(minifiers);
const functions = await Promise.all(names.map((name) => minifiers[name]()));
const count = (bytes) => bytes.toLocaleString('en');
const sizes = (css) => `${count(Buffer.byteLength(css))} (${count(gzipSync(css).length)})`;
const row = (cells) => console.log(`| ${cells.join(' | ')} |`);

row(['Stylesheet', 'input', ...names]);
row(['---', '--:', ...names.map(() => '--:')]);
for (const { name, css, nested } of realStylesheets()) {
  const outputs = functions.map((minify, index) => (nested && names[index] === 'csso' ? 'fails' : sizes(minify(css))));
  row([name, sizes(css), ...outputs]);
}
