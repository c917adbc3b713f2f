// Paths as text, so that the same code runs in a browser. Either slash separates; results use `/`.

const ROOT = /^(?:[a-z]:)?\//i;
const SCHEME = /^[a-z][a-z\d+.-]+:/i;

/** A path with `/` for every separator. */
export const withSlashes = (path: string): string => path.replaceAll('\\', '/');

function segmentsOf(path: string): string[] {
  const segments: string[] = [];
  for (const segment of path.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '.' && segment !== '') segments.push(segment);
  }
  return segments;
}

/** The path that `path` names when it is written in the file `from`. A URL or an absolute path is its own answer. */
export function resolveFrom(from: string, path: string): string {
  if (SCHEME.test(path) || ROOT.test(withSlashes(path))) return path;
  const base = withSlashes(from);
  const joined = base.slice(0, base.lastIndexOf('/') + 1) + withSlashes(path);
  if (SCHEME.test(base)) return joined;
  return (joined.startsWith('/') ? '/' : '') + segmentsOf(joined).join('/');
}

/** `path` as seen from the folder `root`. It is left as it is where the two have no common starting point. */
export function relativeTo(root: string | undefined, path: string): string {
  const [from, to] = [withSlashes(root ?? ''), withSlashes(path)];
  if (!root || SCHEME.test(to) || ROOT.exec(from)?.[0].toLowerCase() !== ROOT.exec(to)?.[0].toLowerCase()) return to;
  const [folders, segments] = [segmentsOf(from), segmentsOf(to)];
  let shared = 0;
  while (shared < folders.length && folders[shared] === segments[shared]) shared++;
  if (folders[shared] === '..') return to;
  return '../'.repeat(folders.length - shared) + segments.slice(shared).join('/');
}
