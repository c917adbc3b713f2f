import { pathOfFileUrl, resolveRelativeUrl, schemeOf } from '../validate/imports/import-url.js';
import type { SourceFile } from '../transform/context.js';
import { resolveFrom } from '../transform/paths.js';
import { absolutePath } from '../transform/project-path.js';
import type { BundleAsyncOptions, Resolution } from './options.js';

const REMOTE_SCHEMES = ['http', 'https', 'data'];

/** Whether an address stays in the output whatever the resolver would say. */
export function isRemote(url: string): boolean {
  return /^\s*[/\\]{2}/.test(url) || REMOTE_SCHEMES.includes(schemeOf(url) ?? '');
}

/** Whether an address is resolved against the folder of its stylesheet. */
export function isRelative(url: string): boolean {
  return schemeOf(url) === null && !/^\s*(?:[/\\#?]|[a-z]:|$)/i.test(url);
}

export const isRootRelative = (url: string): boolean => /^\s*[/\\]/.test(url);

/** `/a.css` is a file under the project's root, or else an absolute path. */
export function pathsFromRoot(url: string, { projectRoot, filename }: BundleAsyncOptions): string[] {
  const path = resolveRelativeUrl(url, '');
  return [resolveFrom(projectRoot ? `${projectRoot}/` : filename, path.slice(1)), path];
}

/** A reader may know its files by URL. */
function resolveRelative(url: string, from: string): string {
  return schemeOf(from) !== null && URL.canParse(url, from)
    ? new URL(url, from).href.split('#', 1)[0]
    : resolveRelativeUrl(url, from);
}

/** Finds a file as a web server would. */
export function resolveOnDisk(url: string, from: string): Resolution {
  const scheme = schemeOf(url);
  if (scheme === 'file') return pathOfFileUrl(new URL(url));
  if (scheme !== null) return { external: url };
  if (/^\s*[a-z]:/i.test(url)) return resolveRelativeUrl(url, '');
  return resolveRelative(url, from);
}

/** The file that holds a file's own source map, if it names one and has none yet. */
export function inputMapPath({ filename, inputMap, sourceMapUrl: url }: SourceFile): string | null {
  return inputMap === undefined && url && isRelative(url) ? resolveRelative(url, filename) : null;
}

/** One key for all the spellings of a file's name. */
export function identityOf(name: string): string {
  if (schemeOf(name) !== null) return name;
  const path = absolutePath(name);
  return /[/\\][./\\]|\\/.test(path) ? resolveRelativeUrl(path.replace(/[%?#]/g, encodeURIComponent), '') : path;
}
