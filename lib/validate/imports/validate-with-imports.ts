import { checkOptions } from '../check-options.js';
import { unreadableSheet } from '../checked-sheet.js';
import type { Diagnostic, ImportOptions, Report } from '../types.js';
import { toReport } from '../validate.js';
import { schemeOf } from './import-url.js';
import { ImportWalker, type Loaded } from './import-walker.js';
import { locateImport } from './locate-import.js';
import { describeFileError } from './node-files.js';

/** Reads the sheet at a path or a URL. The result is null if the walker has seen it. */
export async function loadEntry(entry: string, walker: ImportWalker, options: ImportOptions): Promise<Loaded | null> {
  const local = { name: entry, isRemote: false };
  const address = ['http', 'https', 'file'].includes(schemeOf(entry) ?? '')
    ? locateImport(entry, local, options)
    : local;
  if (typeof address === 'string') throw new Error(address);
  return walker.claim(address) ? walker.load(address) : null;
}

/**
 * Validates the stylesheet at a path or a URL, and each sheet that it imports, once. A diagnostic's `file` says which
 * sheet it is in. A sheet that cannot be read is an `unreadable-file` error. The network is off unless allowed.
 *
 * @example
 * const { valid, diagnostics } = await validateWithImports('styles/main.css');
 */
export async function validateWithImports(entry: string | URL, options: ImportOptions = {}): Promise<Report> {
  checkOptions(options);
  const name = String(entry);
  const walker = new ImportWalker(options);
  let loaded;
  try {
    loaded = await loadEntry(name, walker, options);
  } catch (error) {
    return toReport(unreadableSheet(name, `Cannot read ${name}: ${describeFileError(error)}`, options).diagnostics());
  }
  const diagnostics: Diagnostic[][] = [];
  for await (const sheet of walker.walk(loaded!)) diagnostics.push(sheet.diagnostics());
  return toReport(diagnostics.flat());
}
