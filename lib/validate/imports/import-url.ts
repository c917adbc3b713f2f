import type { Atrule, CssNode } from '../../ast/nodes.generated.js';

/** The node that holds an `@import`'s address, with the address as its `value`. Null if the prelude has none. */
export function importUrlNode(rule: Atrule): Extract<CssNode, { type: 'Url' | 'String' }> | null {
  const first = rule.prelude?.type === 'AtrulePrelude' ? rule.prelude.children.first : null;
  return first?.type === 'Url' || first?.type === 'String' ? first : null;
}

/** The lowercase scheme of an absolute URL, or null. One letter is a Windows drive. */
export function schemeOf(url: string): string | null {
  return /^([a-z][a-z\d+.-]+):/i.exec(url.trim())?.[1].toLowerCase() ?? null;
}

function decodePercents(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/**
 * The path of the file that a relative URL in the file `from` names. The query and the fragment are dropped and
 * percent escapes are resolved, as a web server would do. The result is relative if `from` is, and uses `/`.
 */
export function resolveRelativeUrl(url: string, from: string): string {
  const path = decodePercents(url.trim().split(/[?#]/, 1)[0]).replaceAll('\\', '/');
  const base = from.replaceAll('\\', '/');
  if (path === '') return base;
  const joined = path.startsWith('/') ? path : base.slice(0, base.lastIndexOf('/') + 1) + path;
  const root = /^\/{0,2}/.exec(joined)![0];
  const segments: string[] = [];
  for (const segment of joined.split('/')) {
    if (segment === '..' && segments.length > 0 && segments.at(-1) !== '..') segments.pop();
    else if (segment !== '.' && segment !== '' && !(segment === '..' && root !== '')) segments.push(segment);
  }
  return root + segments.join('/');
}

/** `file:///C:/a.css` names `C:/a.css`. */
export function pathOfFileUrl({ pathname }: URL): string {
  return resolveRelativeUrl(pathname, '').replace(/^\/(?=[a-z]:)/i, '');
}
