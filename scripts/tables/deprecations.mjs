// What the validator calls deprecated.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const { css } = require('@mdn/browser-compat-data');
const mdn = require('mdn-data').css;

const isDeprecated = (entry) => entry.__compat?.status?.deprecated === true;
/** Entries with an underscore describe a behaviour, and are no name in CSS. */
const deprecatedIn = (group) =>
  Object.keys(group)
    .filter((name) => !name.includes('_') && isDeprecated(group[name]))
    .map((name) => name.toLowerCase());

const pure = (type, items) => `/* @__PURE__ */ new ${type}(${JSON.stringify(items)})`;

export default function compile() {
  const obsolete = Object.keys(mdn.properties).filter((name) => mdn.properties[name].status === 'obsolete');
  // font-stretch is obsolete in name only, until its successor ships everywhere.
  const properties = new Set([...deprecatedIn(css.properties), ...obsolete.filter((name) => name !== 'font-stretch')]);
  const keywords = Object.entries(css.properties)
    .map(([name, entry]) => [name, deprecatedIn(entry)])
    .filter(([name, words]) => words.length > 0 && !properties.has(name));
  for (const name of ['overflow', 'overflow-x', 'overflow-y']) keywords.push([name, deprecatedIn(css.types.overflow)]);
  const features = deprecatedIn(css['at-rules'].media).flatMap((name) =>
    name.startsWith('-') ? name : [name, `min-${name}`, `max-${name}`],
  );
  // The data has dropped @viewport, as the browsers have.
  const atrules = [...deprecatedIn(css['at-rules']), 'viewport'];
  const colors = mdn.syntaxes['deprecated-system-color'].syntax.toLowerCase().split(' | ');

  return {
    'data/deprecations.generated.ts': `// Compiled from @mdn/browser-compat-data (CC0) and mdn-data (CC0).
export const deprecations = {
 properties: ${pure(
   'Set',
   [...properties].sort((a, b) => (a < b ? -1 : 1)),
 )},
 keywords: ${pure('Map<string, string[]>', keywords)},
 colors: ${pure('Set', colors)},
 pseudos: ${pure('Set', deprecatedIn(css.selectors))},
 atrules: ${pure('Set', atrules)},
 features: ${pure('Set', features)},
};
`,
  };
}
