import type { ImportOptions } from '../types.js';
import { isWebUrl } from './fetch-sheet.js';
import { pathOfFileUrl, resolveRelativeUrl, schemeOf } from './import-url.js';

/** A local path or the URL of a remote sheet. */
export interface Address {
  name: string;
  isRemote: boolean;
}

function remoteAddress(url: URL, { allowNetwork }: ImportOptions): Address | string {
  if (!isWebUrl(url)) return `${url.protocol} URLs are not followed`;
  url.hash = '';
  return allowNetwork ? { name: url.href, isRemote: true } : 'the network is not allowed';
}

/** Where the URL of an import in the sheet at `from` leads, or the reason why it is not followed. */
export function locateImport(url: string, from: Address, options: ImportOptions): Address | string {
  const text = url.trim().replaceAll('\\', '/');
  const isAbsolute = schemeOf(text) !== null || text.startsWith('//');
  if (from.isRemote || isAbsolute) {
    const base = from.isRemote ? from.name : undefined;
    const full = base === undefined && text.startsWith('//') ? `https:${text}` : text;
    if (!URL.canParse(full, base)) return 'it is not a valid URL';
    const parsed = new URL(full, base);
    if (parsed.protocol !== 'file:') return remoteAddress(parsed, options);
    if (from.isRemote) return 'a remote sheet may not read a local file';
    return parsed.host === '' ? { name: pathOfFileUrl(parsed), isRemote: false } : 'it is on another computer';
  }
  const name = resolveRelativeUrl(text, from.name);
  // Percent escapes can hide the two slashes of a Windows network share.
  if (name.startsWith('//') && !/^[\\/]{2}/.test(from.name)) return 'it is on another computer';
  if (!text.startsWith('/')) return { name, isRemote: false };
  if (options.root !== undefined) return { name: options.root.replace(/[\\/]$/, '') + name, isRemote: false };
  return options.read ? { name, isRemote: false } : "the site's root folder is not set";
}
