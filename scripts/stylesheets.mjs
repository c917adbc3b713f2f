import { readFileSync } from 'node:fs';

const files = {
  bootstrap: 'bootstrap/dist/css/bootstrap.css',
  bulma: 'bulma/css/bulma.css',
  pico: '@picocss/pico/css/pico.css',
  animate: 'animate.css/animate.css',
  daisyui: 'daisyui/daisyui.css',
};

const read = (file) => readFileSync(new URL(`../node_modules/${file}`, import.meta.url), 'utf8');

/** Real stylesheets from the development dependencies, for tests and benchmarks. Only daisyUI uses nesting. */
export const realStylesheets = () =>
  Object.entries(files).map(([name, file]) => ({ name, nested: name === 'daisyui', css: read(file) }));

/** Four large frameworks, for benchmarks. They have no nesting, which css-tree would skip and csso cannot read. */
export const frameworks = () =>
  [files.bootstrap, files.bulma, '@primer/css/dist/primer.css', 'semantic-ui-css/semantic.css'].map(read);
