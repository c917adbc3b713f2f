import { statSync } from 'node:fs';
import { bundle } from '../../../bundle/bundle.js';
import type { BundleOptions } from '../../../bundle/options.js';
import { inputMapPath } from '../../../bundle/resolve.js';
import { decode } from '../../../tokenizer/decode.js';
import { PassContext } from '../../../transform/context.js';
import type { TransformResult } from '../../../transform/result.js';
import { finish, readStyleSheet, runFilePasses, runSheetPasses } from '../../../transform/stages.js';
import { readFileBytes } from '../../../validate/imports/node-files.js';
import { nameOf, readBytes, STDIN } from '../../read-input.js';
import type { Job } from './jobs.js';

/** What the command line asks of every job. */
export interface Settings {
  readonly bundle: boolean;
  readonly overwrite: boolean;
  readonly options: Omit<BundleOptions, 'filename'>;
}

/** Changes whenever the file does, appears or goes. */
export function versionOf(path: string): string {
  try {
    const { ino, size, mtimeMs, ctimeMs } = statSync(path);
    return `${ino} ${size} ${mtimeMs} ${ctimeMs}`;
  } catch {
    return '';
  }
}

/** The files that one build asked for, found or not. */
export class Sources {
  /** Each version is taken before its file is read, so that a save during the build is not missed. */
  readonly versions = new Map<string, string>();
  private readonly contents = new Map<string, Uint8Array>();

  async readEntry(path: string): Promise<Uint8Array> {
    if (path !== STDIN) this.versions.set(path, versionOf(path));
    const bytes = await readBytes(path);
    this.contents.set(nameOf(path), bytes);
    return bytes;
  }

  read(path: string): Uint8Array {
    if (!this.contents.has(path)) {
      this.versions.set(path, versionOf(path));
      this.contents.set(path, readFileBytes(path));
    }
    return this.contents.get(path)!;
  }

  /** A file's text, for a code frame. */
  textOf(path: string): string | undefined {
    const bytes = this.contents.get(path);
    return bytes && decode(bytes).css;
  }
}

/** As `transform`, which reads no files, but with the source map that the input names. */
function compileAlone(code: Uint8Array, options: BundleOptions, sources: Sources): TransformResult {
  const context = new PassContext(options);
  const file = readStyleSheet(code, options.filename, context);
  const mapPath = options.sourceMap && inputMapPath(file);
  if (mapPath && versionOf(mapPath) !== '') file.inputMap = new TextDecoder().decode(sources.read(mapPath));
  runFilePasses(file, context);
  runSheetPasses(file.ast, context);
  return finish(file.ast, file, context, true);
}

/** Compiles one job's input. The sources of its map are relative to the working folder, or absolute. */
export async function compile({ input, output }: Job, settings: Settings, sources: Sources): Promise<TransformResult> {
  const code = await sources.readEntry(input);
  const options = { ...settings.options, filename: nameOf(input) };
  if (!settings.bundle) return compileAlone(code, options, sources);
  return bundle({ ...options, rebaseTo: output ?? undefined, resolver: { read: (path) => sources.read(path) } });
}
