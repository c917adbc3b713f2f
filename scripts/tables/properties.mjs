// Which properties are shorthands, and which write to the same computed values.
import { createRequire } from 'node:module';
import { aliases, alsoResets } from '../../data/property-relations.ts';

const require = createRequire(import.meta.url);
const unprefixed = (name) => name.replace(/^-[a-z]+-/, '');
const isFlowRelative = (name) => /(^|-)(block|inline)(-|$)|-(start|end)-(start|end)-/.test(name);

/** Prefixed names that no source lists, though they are common and stand alone. */
const standalone = ['user-drag', 'interpolation-mode', 'text-security', 'locale', 'rtl-ordering'];

export default function compile() {
  const specified = new Map(require('@webref/css/css.json').properties.map((property) => [property.name, property]));
  const documented = Object.keys(require('mdn-data/css/properties.json'));
  const names = [...specified.keys(), ...documented, ...Object.keys(aliases), ...Object.values(alsoResets).flat()];
  const groups = groupsOf(specified);

  /** The physical longhands that a property may write to. */
  function slotsOf(written) {
    const name = unprefixed(written);
    const property = specified.get(name) ?? specified.get(written) ?? {};
    const alias = aliases[name] ?? property.legacyAliasOf;
    if (alias && unprefixed(alias) !== name) return slotsOf(alias);
    const parts = [...(property.longhands ?? []), ...(property.resetLonghands ?? []), ...(alsoResets[name] ?? [])];
    if (parts.length > 0) return parts.flatMap(slotsOf);
    if (!property.logicalPropertyGroup || !isFlowRelative(name)) return [name];
    return groups.get(property.logicalPropertyGroup).flatMap((each) => (isFlowRelative(each.name) ? [] : each.name));
  }

  const slots = new Map();
  for (const name of [...names, ...standalone].sort((a, b) => (a < b ? -1 : Number(a > b)))) {
    if (name === 'all' || name === '--*') continue;
    const base = unprefixed(name);
    slots.set(base, [...new Set([...(slots.get(base) ?? []), ...slotsOf(name)])]);
  }

  // Properties that are linked through shared slots form a family, named by one of those slots.
  const parents = new Map();
  const familyOf = (slot) => (parents.has(slot) ? familyOf(parents.get(slot)) : slot);
  for (const [first, ...rest] of slots.values()) {
    for (const slot of rest) if (familyOf(slot) !== familyOf(first)) parents.set(familyOf(slot), familyOf(first));
  }
  const numbering = () => {
    const numbers = new Map();
    return (key) => numbers.get(key) ?? numbers.set(key, numbers.size).get(key);
  };
  const [familyNumber, slotNumber] = [numbering(), numbering()];
  const storage = [...slots].map(([name, list]) => [name, [familyNumber(familyOf(list[0])), ...list.map(slotNumber)]]);
  const shorthands = [...specified.values()]
    .filter(({ name, longhands }) => longhands && !name.startsWith('-'))
    .map(({ name, longhands }) => [name, longhands]);
  const print = (rows) =>
    `{\n${rows.map((row) => ` ${row.map((cell) => JSON.stringify(cell)).join(': ')},\n`).join('')}}`;
  return {
    'data/properties.generated.ts': `// Compiled from @webref/css (MIT), mdn-data (CC0) and data/property-relations.ts.
/** The properties that each shorthand can give a value to. Some are shorthands themselves. */
export const shorthands: Record<string, readonly string[]> = ${print(shorthands)};
/** By unprefixed name: the number of the property's family, then those of the physical longhands it may write to. */
export const storage: Record<string, readonly number[]> = ${print(storage)};
`,
  };
}

function groupsOf(specified) {
  const groups = new Map();
  for (const property of specified.values()) {
    groups.set(property.logicalPropertyGroup, [...(groups.get(property.logicalPropertyGroup) ?? []), property]);
  }
  return groups;
}
