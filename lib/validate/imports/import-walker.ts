import { checkSheet } from '../check-sheet.js';
import type { CheckedSheet } from '../checked-sheet.js';
import { quote } from '../range.js';
import type { ImportOptions } from '../types.js';
import { fetchSheet } from './fetch-sheet.js';
import { resolveRelativeUrl } from './import-url.js';
import { locateImport, type Address } from './locate-import.js';
import { describeFileError, readFileBytes, realPath } from './node-files.js';

/** A sheet that has been read. */
export interface Loaded extends Address {
  source: string | Uint8Array;
  protocolEncoding?: string | undefined;
  environmentEncoding?: string | undefined;
}

/** Checks sheets and what they import. No sheet is checked twice, however many entries lead to it. */
export class ImportWalker {
  private readonly options: ImportOptions;
  private readonly seen = new Set<string>();
  /** Why a sheet could not be read, for the next import of it. */
  private readonly failures = new Map<string, unknown>();

  constructor(options: ImportOptions) {
    this.options = options;
  }

  /** Marks an address as seen. Returns false if it was already. */
  claim(address: Address): boolean {
    return this.seen.size < this.seen.add(this.keyOf(address)).size;
  }

  /** Reads a sheet. The result is null if redirects led to one that has been seen. */
  async load(address: Address): Promise<Loaded | null> {
    const { read = readFileBytes, allowNetwork } = this.options;
    if (!address.isRemote) {
      const source = await read(address.name);
      if (typeof source !== 'string' && !ArrayBuffer.isView(source))
        throw new Error('read() returned no text or bytes');
      return { ...address, source };
    }
    const { url, bytes, charset } = await fetchSheet(
      address.name,
      typeof allowNetwork === 'object' ? allowNetwork : {},
    );
    const loaded = { name: url, isRemote: true, source: bytes, protocolEncoding: charset };
    return url === address.name || this.claim(loaded) ? loaded : null;
  }

  /** Yields the entry, then the sheets that it imports, the nearest first. */
  async *walk(entry: Loaded): AsyncGenerator<CheckedSheet> {
    const { maxImports = 1000 } = this.options;
    const queue = [entry];
    let imported = 0;
    for (let sheet; (sheet = queue.shift());) {
      const { name: filename, source, protocolEncoding, environmentEncoding } = sheet;
      const checked = checkSheet(source, { ...this.options, filename, protocolEncoding, environmentEncoding }, true);
      for (const { url, start, end } of checked.imports) {
        const address = locateImport(url, sheet, this.options);
        if (typeof address === 'string') {
          checked.report('import-not-followed', { start, end, message: `${quote(url)} was not checked: ${address}` });
          continue;
        }
        const key = this.keyOf(address);
        if (!this.seen.has(key) && ++imported > maxImports) {
          const message = `More sheets are imported than maxImports (${maxImports})`;
          if (imported === maxImports + 1) checked.report('limit', { start, end, message });
          continue;
        }
        try {
          if (this.failures.has(key)) throw this.failures.get(key);
          const loaded = this.claim(address) ? await this.load(address) : null;
          if (loaded) queue.push({ ...loaded, environmentEncoding: checked.encoding });
        } catch (error) {
          this.failures.set(key, error);
          checked.report('unreadable-file', {
            start,
            end,
            message: `Cannot read ${quote(url)}: ${describeFileError(error)}`,
          });
        }
      }
      yield checked;
    }
  }

  private keyOf({ name, isRemote }: Address): string {
    if (isRemote) return name;
    // Resolving `.` normalizes the folder, and leaves the escapes in the name alone.
    return this.options.read ? resolveRelativeUrl('x', `${name}/`) : realPath(name);
  }
}
