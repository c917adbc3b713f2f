import { checkSheet } from '../validate/check-sheet.js';
import type { CheckedSheet } from '../validate/checked-sheet.js';
import { ImportWalker } from '../validate/imports/import-walker.js';
import { describeFileError } from '../validate/imports/node-files.js';
import { loadEntry } from '../validate/imports/validate-with-imports.js';
import type { ImportOptions } from '../validate/types.js';
import { FileError } from './command.js';
import { nameOf, readBytes, STDIN } from './read-input.js';

export const isWebAddress = (operand: string): boolean => /^https?:\/\//i.test(operand);

/** Checks the operands of one run, and with `followsImports` what they import, each file once. */
export class FileChecker {
  private readonly options: ImportOptions;
  private readonly followsImports: boolean;
  private readonly walker: ImportWalker;

  constructor(options: ImportOptions, followsImports: boolean) {
    this.options = options;
    this.followsImports = followsImports;
    this.walker = new ImportWalker(options);
  }

  /** Yields the sheets that a path, a URL or `-` leads to. Throws a `FileError` if it cannot be read. */
  async *check(path: string): AsyncGenerator<CheckedSheet> {
    const entry = isWebAddress(path) ? await this.fetch(path) : await this.read(path);
    if (entry === null) return;
    if (this.followsImports) yield* this.walker.walk(entry);
    else yield checkSheet(entry.source, { ...this.options, ...entry, filename: entry.name });
  }

  private async read(path: string) {
    const address = { name: path === STDIN ? (this.options.filename ?? nameOf(path)) : path, isRemote: false };
    return this.walker.claim(address) || path === STDIN ? { ...address, source: await readBytes(path) } : null;
  }

  private async fetch(url: string) {
    try {
      return await loadEntry(url, this.walker, this.options);
    } catch (error) {
      throw new FileError(`Cannot read ${url}: ${describeFileError(error)}`);
    }
  }
}
