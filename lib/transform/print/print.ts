import type { RawSourceMap } from 'source-map-js';
import { generate } from '../../generator/generate.js';
import type { PassContext, Root } from '../context.js';
import { writeSourceMap } from './source-map.js';

const CHARSET = '@charset "UTF-8";\n';

const isAscii = (text: string): boolean => !/[\u0080-\uffff]/.test(text);

/**
 * A stylesheet that does not name its encoding is read in the page's. That is harmless if the input did the same, but
 * not if the input named one, or wrote its other characters as escapes, which strings lose when they are parsed.
 */
function needsCharset(css: string, context: PassContext): boolean {
  if (isAscii(css)) return false;
  return context.declaresEncoding || [...context.files.values()].every((file) => isAscii(file.css));
}

/** The minifier may have printed the stylesheet already. */
function textOf({ children: { first, last } }: Root): string | undefined {
  return first === last && first?.type === 'Raw' ? first.value : undefined;
}

/** Prints a stylesheet, and its source map if the options ask for one. */
export function printStyleSheet(root: Root, context: PassContext): { css: string; map: string | null } {
  const { minify, sourceMap } = context.options;
  const style = { pretty: !minify };
  const printed = sourceMap
    ? generate(root, { ...style, sourceMap: true })
    : { css: textOf(root) ?? generate(root, style), map: null };
  const charset = needsCharset(printed.css, context) ? CHARSET : '';
  return {
    css: charset + printed.css + (minify || printed.css === '' || printed.css.endsWith('\n') ? '' : '\n'),
    map: printed.map && writeSourceMap(printed.map.toJSON() as unknown as RawSourceMap, charset ? 1 : 0, context),
  };
}

/** Prints declarations on one line. */
export function printStyleAttribute(root: Root, { options }: PassContext): string {
  if (options.minify) return generate(root);
  return root.children
    .toArray()
    .map((declaration) => generate(declaration, { pretty: true }))
    .join('; ');
}

/** Text as UTF-8: a `Buffer` where there is one, since callers turn it back with `toString()`. */
export function toBytes(text: string): Uint8Array {
  const { Buffer: buffer } = globalThis as { Buffer?: { from(text: string): Uint8Array } };
  return buffer ? buffer.from(text) : new TextEncoder().encode(text);
}
