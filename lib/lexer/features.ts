import { features } from '../../data/features.generated.js';

/** A media query, a container's size query, or the function of a container query. */
export type QueryKind = keyof typeof features;

/** A media or container feature, under one of its names. */
interface QueryFeature {
  /** The grammar of its value. */
  readonly syntax: string;
  /** Whether this name may be compared, as in `(width > 1px)`. */
  readonly range: boolean;
  /** Whether this name has `min-` or `max-`, and so needs a colon and a value. */
  readonly bound: boolean;
}

/** https://drafts.csswg.org/mediaqueries-5/#media-types */
export const mediaTypes: readonly string[] = ['all', 'print', 'screen'];

/** These are valid and match nothing. */
export const deprecatedMediaTypes: readonly string[] = [
  'aural',
  'braille',
  'embossed',
  'handheld',
  'projection',
  'speech',
  'tty',
  'tv',
];

/** Firefox puts `min-` before its prefix, and the other engines after theirs. */
function boundName(name: string, bound: string): string {
  const start = name.startsWith('-') && !name.startsWith('-moz-') ? name.indexOf('-', 1) + 1 : 0;
  return `${name.slice(0, start)}${bound}-${name.slice(start)}`;
}

function listFeatures(kind: QueryKind): Map<string, QueryFeature> {
  const result = new Map<string, QueryFeature>();
  for (const [name, syntax] of Object.entries(features[kind].discrete)) {
    result.set(name, { syntax, range: false, bound: false });
  }
  for (const [name, syntax] of Object.entries(features[kind].range)) {
    result.set(name, { syntax, range: true, bound: false });
    for (const bound of ['min', 'max']) result.set(boundName(name, bound), { syntax, range: false, bound: true });
  }
  return result;
}

const listed: Partial<Record<QueryKind, Map<string, QueryFeature>>> = {};

/**
 * The features of a kind of query, by every name in lower case that they may be written with.
 * https://drafts.csswg.org/mediaqueries-5/#mq-features
 */
export function queryFeatures(kind: QueryKind): ReadonlyMap<string, QueryFeature> {
  return (listed[kind] ??= listFeatures(kind));
}
