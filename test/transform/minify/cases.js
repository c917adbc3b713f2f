import { readFileSync } from 'node:fs';
import { transform } from '../../../lib/transform/index.ts';

export const minify = (code, options) => transform({ filename: 'in.css', code, minify: true, ...options }).code;

/** In a fixture, a case is `[input, output]`, or `[input]` if it must not change. */
function read(name, wrap = (css) => css) {
  const groups = JSON.parse(readFileSync(new URL(`../../../fixtures/minify/${name}.json`, import.meta.url), 'utf8'));
  return Object.entries(groups).flatMap(([group, cases]) =>
    cases.map(([input, output = input]) => ({ group, input: wrap(input), output: wrap(output) })),
  );
}

const inRule = (declarations) => `a{${declarations}}`;

export const cases = [
  ...read('values', inRule),
  ...read('declarations', inRule),
  ...read('selectors'),
  ...read('rules'),
];
