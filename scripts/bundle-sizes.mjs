// What an import adds to a browser bundle: built by esbuild from dist/, minified and gzipped.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { buildSync } from 'esbuild';

const budgets = [
  ['tokenize', 'css-grove', 2.5],
  ['walk', 'css-grove', 2.5],
  ['generate', 'css-grove', 8.5],
  ['parse, walk, generate', 'css-grove', 22],
  ['parse, lexer', 'css-grove', 75],
  ['objectify', 'css-grove/inline', 4],
];

/** Throws if the code needs Node. */
export function bundleForBrowser(contents) {
  const stdin = { contents, resolveDir: fileURLToPath(new URL('..', import.meta.url)) };
  const options = { bundle: true, minify: true, format: 'iife', globalName: 'api', write: false, logLevel: 'silent' };
  return buildSync({ stdin, ...options }).outputFiles[0].text;
}

export const bundleSizes = () =>
  budgets.map(([names, from, budget]) => {
    const kB = gzipSync(bundleForBrowser(`export { ${names} } from '${from}'`)).length / 1000;
    return { names, from, budget, kB };
  });
