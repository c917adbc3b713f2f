// source-map-js's generator would be half of `generate` in a bundle, so this has the part of its API that css-tree's
// users call. https://tc39.es/ecma426/
/** A place in a file. Lines count from 1 and columns from 0. */
export interface MapPosition {
  line: number;
  column: number;
}

/** Where a place in the output comes from. Without a source, it comes from nowhere. */
interface Mapping {
  generated: MapPosition;
  source?: string | null | undefined;
  original?: MapPosition | null | undefined;
}

/** A source map as it is stored. */
export interface SourceMapJson {
  version: 3;
  file?: string | undefined;
  sources: string[];
  names: string[];
  mappings: string;
  sourcesContent?: Array<string | null> | undefined;
}

/** What `applySourceMap` needs of a `SourceMapConsumer`. */
interface MapReader {
  file?: string | null | undefined;
  originalPositionFor(position: MapPosition): MapPosition & { source: string | null };
  sourceContentFor(source: string, nullIfMissing: boolean): string | null;
}

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
const VLQ_BASE = 32;

function encodeVlq(value: number): string {
  let text = '';
  let rest = value < 0 ? -value * 2 + 1 : value * 2;
  for (; rest >= VLQ_BASE; rest >>>= 5) text += BASE64[VLQ_BASE + (rest % VLQ_BASE)];
  return text + BASE64[rest];
}

/** The map that `generate` returns. `toString()` gives its JSON. */
export class SourceMap {
  /** The generated file's name. csso sets it under this name. */
  _file: string | undefined;
  readonly #mappings: Mapping[] = [];
  readonly #contents = new Map<string, string | null>();

  addMapping(mapping: Mapping): void {
    this.#mappings.push(mapping);
  }

  /** Stores a source's text in the map. */
  setSourceContent(source: string, content: string | null): void {
    if (content !== null) this.#contents.set(source, content);
  }

  /** Leads the mappings into `source` on through that file's own map, whose sources are relative to `folder`. */
  applySourceMap(reader: MapReader, source = reader.file, folder?: string): void {
    for (const mapping of this.#mappings) {
      const found = mapping.source === source && mapping.original && reader.originalPositionFor(mapping.original);
      if (!found || !found.source) continue;
      mapping.source = folder && !/^(\w+:|\/)/.test(found.source) ? `${folder}/${found.source}` : found.source;
      mapping.original = found;
      this.setSourceContent(mapping.source, reader.sourceContentFor(found.source, true));
    }
  }

  toJSON(): SourceMapJson {
    const indexes = new Map<string, number>();
    const last = [0, 0, 0, 0];
    let mappings = '';
    let line = 1;
    this.#mappings.sort(({ generated: a }, { generated: b }) => a.line - b.line || a.column - b.column);
    for (const { generated, source, original } of this.#mappings) {
      if (line === generated.line && mappings) mappings += ',';
      for (; line < generated.line; line++, last[0] = 0) mappings += ';';
      const fields = [generated.column];
      if (typeof source === 'string' && original) {
        if (!indexes.has(source)) indexes.set(source, indexes.size);
        fields.push(indexes.get(source) as number, original.line - 1, original.column);
      }
      fields.forEach((field, index) => {
        mappings += encodeVlq(field - last[index]);
        last[index] = field;
      });
    }
    const sources = [...indexes.keys()];
    const json: SourceMapJson = { version: 3, sources, names: [], mappings };
    if (this._file) json.file = this._file;
    if (this.#contents.size > 0) json.sourcesContent = sources.map((source) => this.#contents.get(source) ?? null);
    return json;
  }

  toString(): string {
    return JSON.stringify(this);
  }
}
