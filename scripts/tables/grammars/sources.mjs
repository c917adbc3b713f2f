// Reads mdn-data and @webref/css into one set of grammars. @webref/css wins where both have one: it follows the
// editors' drafts and has the ranges. mdn-data adds the vendors' properties and the types that specs give in prose.
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
export const webref = require('@webref/css/css.json');
export const mdn = require('mdn-data').css;

const withSyntax = (entries) => entries.filter(({ syntax }) => syntax).map(({ name, syntax }) => [name, syntax]);
const fromMdn = (table = {}) => Object.entries(table).map(([name, { syntax }]) => [name, syntax]);

/** The `for` of a function that has one grammar in an older spec and another in a newer. The unscoped one is newer. */
const scopedFirst = (a, b) => Number(!a.for) - Number(!b.for);

/** The text between an at-rule's name and its block or semicolon, or null. */
function preludeOf(name, syntax = '') {
  const [, prelude] = syntax.replaceAll(/\s+/g, ' ').match(new RegExp(`^${name} (.*?) ?(\\[ \\{|\\{ |;)`)) ?? [];
  return prelude || null;
}

/** Features are listed as descriptors of these two, but are no descriptors. */
const queryRules = new Set(['@media', '@container']);

function readAtrules() {
  const atrules = new Map();
  for (const { name, syntax, descriptors } of webref.atrules) {
    const known = new Map([...fromMdn(mdn.atRules[name]?.descriptors), ...withSyntax(descriptors)]);
    if (queryRules.has(name)) known.clear();
    atrules.set(name.slice(1), { prelude: preludeOf(name, syntax), descriptors: known });
  }
  return atrules;
}

/** Every grammar of the data packages, in maps by name, and each legacy property name with its present one. */
export function readSources() {
  const properties = new Map([...fromMdn(mdn.properties), ...withSyntax(webref.properties)]);
  const functions = webref.functions.toSorted(scopedFirst);
  const types = new Map([...fromMdn(mdn.syntaxes), ...withSyntax([...webref.types, ...functions])]);
  const aliases = new Map(
    webref.properties.flatMap(({ name, legacyAliasOf }) => (legacyAliasOf ? [[name, legacyAliasOf]] : [])),
  );
  return { properties, types, atrules: readAtrules(), aliases };
}
