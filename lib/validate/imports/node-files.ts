/** Node's modules are reached at the call, so that a bundler for browsers sees no import of them. */
function nodeModule<Name extends 'node:fs' | 'node:path'>(name: Name): NodeModules[Name] {
  if (typeof process === 'undefined' || typeof process.getBuiltinModule !== 'function') {
    throw new Error('There is no file system here: pass a function that reads files');
  }
  return process.getBuiltinModule(name) as NodeModules[Name];
}

interface NodeModules {
  'node:fs': typeof import('node:fs');
  'node:path': typeof import('node:path');
}

/** Reads a stylesheet from disk. Devices and pipes are refused, since a stylesheet could name one that never ends. */
export function readFileBytes(path: string): Uint8Array {
  const fs = nodeModule('node:fs');
  const stats = fs.statSync(path);
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? 'it is a folder' : 'it is not a regular file');
  return fs.readFileSync(path);
}

/** One name for a file however it is reached, links included. A path that does not exist is only made absolute. */
export function realPath(path: string): string {
  try {
    return nodeModule('node:fs').realpathSync.native(path);
  } catch {
    return nodeModule('node:path').resolve(path);
  }
}

/** Why a file could not be read or written, in a few words and without its path. */
export function describeFileError(error: unknown): string {
  if (!(error instanceof Error)) return String(error);
  // Node words these as "ENOENT: no such file or directory, open 'a.css'".
  return /^E[A-Z]+: ([^,]+),/.exec(error.message)?.[1] ?? error.message;
}
