import { readdirSync, readFileSync } from 'node:fs';
import { browserslistToTargets } from '../../../lib/transform/index.js';

const folder = new URL('../../../fixtures/lower/', import.meta.url);

/** Each is `{ browsers, options, css, output, warnings }`, with a name and all of its options added. */
export const cases = readdirSync(folder)
  .flatMap((file) => JSON.parse(readFileSync(new URL(file, folder), 'utf8')))
  .map((entry) => ({
    ...entry,
    name: `${entry.browsers.join(', ')}: ${entry.css}`,
    options: { targets: browserslistToTargets(entry.browsers), ...entry.options },
  }));

/** The options for some browsers. */
export const forBrowsers = (...browsers) => ({ targets: browserslistToTargets(browsers) });
