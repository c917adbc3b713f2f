import { relativeTo, resolveFrom } from './paths.js';

/** `path` from the root of the file system. Where there is no working folder, as in a browser, the root stands for it. */
export function absolutePath(path: string): string {
  const folder = (globalThis as { process?: { cwd?: () => string } }).process?.cwd?.() ?? '';
  return resolveFrom(`${folder}/`, path);
}

/** A file's path from the project's root, or else from the working folder: the same on every machine. */
export function projectPath(filename: string, projectRoot = '.'): string {
  return relativeTo(absolutePath(projectRoot), absolutePath(filename)).normalize();
}
