import {
  CONFINABLE_ATRULES,
  DOCUMENT_ATRULES,
  FRAGMENT_PROPERTIES,
  FUNCTIONS,
  RASTER_TYPES,
  SCRIPT_PROPERTIES,
  VENDORS,
} from '../../data/sanitizer.js';
import { isCustomProperty, vendorPrefix } from '../ast/names.js';

type FunctionKind = keyof typeof FUNCTIONS;

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

function buildTables() {
  const kinds = Object.keys(FUNCTIONS) as FunctionKind[];
  return {
    functions: new Map(kinds.flatMap((kind) => FUNCTIONS[kind].split(' ').map((name) => [name, kind] as const))),
    scriptProperties: setOf(SCRIPT_PROPERTIES),
    vendors: setOf(VENDORS),
    confinableAtrules: setOf(CONFINABLE_ATRULES),
    atrules: setOf(`${CONFINABLE_ATRULES} ${DOCUMENT_ATRULES}`),
    fragmentProperties: setOf(FRAGMENT_PROPERTIES),
    rasterTypes: setOf(RASTER_TYPES),
  };
}

let built: ReturnType<typeof buildTables> | undefined;

/** The lists of data/sanitizer.ts, for look-up. */
export const tables = (): ReturnType<typeof buildTables> => (built ??= buildTables());

/** What a function does with addresses, or nothing if it is unknown. */
export function functionKind(name: string): FunctionKind | undefined {
  return isCustomProperty(name) ? 'substitution' : tables().functions.get(name);
}

/** A name without the prefix of a known vendor. */
export function unprefixed(name: string): string {
  const vendor = vendorPrefix(name);
  return tables().vendors.has(vendor) ? name.slice(vendor.length) : name;
}
