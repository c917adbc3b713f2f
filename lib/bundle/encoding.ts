import { decode, findEncodingProblem } from '../tokenizer/decode.js';

/**
 * A file that names no encoding takes its importer's (https://drafts.csswg.org/css-syntax/#environment-encoding), but
 * only if it is not UTF-8: one old file must not garble the new ones that it imports. UTF-16 needs its own mark.
 */
export function inheritedEncoding(contents: string | Uint8Array, importers: string): string | undefined {
  if (typeof contents === 'string' || importers.startsWith('utf-')) return undefined;
  return findEncodingProblem(contents, decode(contents)) ? importers : undefined;
}
