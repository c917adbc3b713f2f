import { bundle } from '../../lib/bundle/index.js';
import { generate } from '../../lib/generator/index.js';
import { parse } from '../../lib/parser/index.js';

/** CSS without optional spaces, and with no other change. */
export const compact = (css) => generate(parse(String(css), { parseCustomProperty: true }));

/** A reader of an object of files. */
export const readerOf = (files) => (name) => {
  if (!Object.hasOwn(files, name)) throw new Error('no such file');
  return files[name];
};

/** Bundles the first of `files`. The result's `css` is its code as text. */
export function bundleFiles(files, options = {}) {
  const result = bundle({ filename: Object.keys(files)[0], resolver: { read: readerOf(files) }, ...options });
  return { ...result, css: String(result.code) };
}
