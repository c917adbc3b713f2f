import { frameworks } from '../../stylesheets.mjs';

/** Each gives a function from a stylesheet to its minified text. */
export const minifiers = {
  'css-grove': () => viaTransform('css-grove/transform'),
  lightningcss: () => viaTransform('lightningcss'),
  async esbuild() {
    const { transformSync } = await import('esbuild');
    return (css) => transformSync(css, { loader: 'css', minify: true, logLevel: 'silent' }).code;
  },
  async csso() {
    const { minify } = await import('csso');
    return (css) => minify(css).css;
  },
};

async function viaTransform(library) {
  const { transform } = await import(library);
  return (css) =>
    String(transform({ filename: 'in.css', code: Buffer.from(css), minify: true, errorRecovery: true }).code);
}

function job(name, libraries, read) {
  const contender = (library) => async () => {
    const [minify, sheets] = [await minifiers[library](), read()];
    return () => sheets.map(minify);
  };
  return { name, rounds: 4, contenders: Object.fromEntries(libraries.map((library) => [library, contender(library)])) };
}

/** Copies of Bootstrap, each with class names of its own, so that there is ever more to search for rules to merge. */
function copies(count) {
  const [bootstrap] = frameworks();
  return [Array.from({ length: count }, (_, copy) => bootstrap.replace(/^(\s*\.)(?=[a-z])/gm, `$1c${copy}-`)).join('')];
}

export default [
  job('minify', Object.keys(minifiers), frameworks),
  job('minify Bootstrap', ['css-grove', 'lightningcss'], () => copies(1)),
  job('minify ten Bootstraps in one file', ['css-grove', 'lightningcss'], () => copies(10)),
];
