// Reads data/support.generated.ts, a line at a time and only when asked.
//   features:  `property.width 1a auto fit-content=2f`   a feature, its row, and its parts with theirs if it differs
//   spellings: `property.tab-size -moz-tab-size=3c`      other names of a feature, each with its row
//   rows:      `21,0,~2-53 53,…`                         for each browser, spans of versions; `~` marks partial support
import { features, rows, spellings } from '../../../data/support.generated.js';
import { packVersion } from './targets.js';

/** The versions from `from` up to, but without, `to`. */
export interface Span {
  readonly from: number;
  readonly to: number;
  readonly partial: boolean;
}

/** For each browser, the versions that have a feature, oldest first. */
type Row = ReadonlyArray<readonly Span[]>;

/** Another name under which some browsers have a feature. */
interface Spelling {
  readonly name: string;
  readonly row: Row;
}

interface Table {
  readonly features: Map<string, string>;
  readonly spellings: Map<string, string>;
  readonly rows: Array<string | Row>;
}

let table: Table | undefined;

function indexLines(text: string): Map<string, string> {
  const lines = new Map<string, string>();
  for (const line of text.split('\n')) {
    const space = line.indexOf(' ');
    lines.set(line.slice(0, space), line.slice(space + 1));
  }
  return lines;
}

function getTable(): Table {
  return (table ??= { features: indexLines(features), spellings: indexLines(spellings), rows: rows.split('\n') });
}

function decodeSpan(text: string): Span {
  const partial = text.startsWith('~');
  const [from, to = Infinity] = text.slice(Number(partial)).split('-').map(packVersion);
  return { from, to, partial };
}

function decodeColumn(text: string): Span[] {
  const spans = text === '' ? [] : text.split(' ').map(decodeSpan);
  return spans.sort((a, b) => a.from - b.from);
}

function rowAt(number: string): Row {
  const all = getTable().rows;
  const index = parseInt(number, 36);
  const row = all[index];
  return typeof row === 'string' ? (all[index] = row.split(',').map(decodeColumn)) : row;
}

/** The support for a feature such as `property.width.fit-content`, or null if the data does not have it. */
export function rowOf(feature: string): Row | null {
  const dot = feature.indexOf('.', feature.indexOf('.') + 1);
  const line = getTable().features.get(dot === -1 ? feature : feature.slice(0, dot));
  if (line === undefined) return null;
  const [own, ...parts] = line.split(' ');
  if (dot === -1) return rowAt(own);
  const wanted = feature.slice(dot + 1);
  for (const part of parts) {
    const [name, number = own] = part.split('=');
    if (name === wanted) return rowAt(number);
  }
  return null;
}

const MAX_REMEMBERED = 8192;
let known: Map<string, boolean> | undefined;

/** Whether the data has a feature. */
export function isKnown(feature: string): boolean {
  known ??= new Map();
  let answer = known.get(feature);
  if (answer === undefined) {
    // The names come from the input.
    if (known.size >= MAX_REMEMBERED) known.clear();
    known.set(feature, (answer = rowOf(feature) !== null));
  }
  return answer;
}

/** The other names of a feature. */
export function spellingsOf(feature: string): Spelling[] {
  const entries = getTable().spellings.get(feature)?.split(' ') ?? [];
  return entries.map((entry) => entry.split('=')).map(([name, number]) => ({ name, row: rowAt(number) }));
}

let standardFeatures: Map<string, string> | undefined;

/** The feature that `kind.spelling` is another name of: `property.tab-size` for `property.-moz-tab-size`. */
export function standardFeatureOf(spelled: string): string | undefined {
  if (standardFeatures === undefined) {
    standardFeatures = new Map();
    for (const [feature, line] of getTable().spellings) {
      const scope = feature.slice(0, feature.lastIndexOf('.') + 1);
      for (const entry of line.split(' ')) standardFeatures.set(scope + entry.split('=')[0], feature);
    }
  }
  return standardFeatures.get(spelled);
}
