import type { FilePass, PassContext } from './context.js';
import { parseStyleSheet } from './read/read.js';
import { isLayerStatement, splitSheet } from './sheet-head.js';

/** The name under which the additional data appears in errors and source maps. */
export const ADDITIONAL_DATA = '<additionalData>';

/** The additional data of one file, or `''`. */
export function additionalDataFor(filename: string, { options: { additionalData } }: PassContext): string {
  const text = (typeof additionalData === 'function' ? additionalData(filename) : additionalData) ?? '';
  if (typeof text !== 'string')
    throw new TypeError('`additionalData` must be a string, or a function that returns one');
  return text;
}

/** Puts the additional data after a file's head. It is parsed apart, so the file's positions stay as they are. */
export const additionalData: FilePass = {
  enabled: (options) => options.additionalData,
  needsPositions: true,
  run({ ast, filename }, context) {
    const text = additionalDataFor(filename, context);
    if (text === '' || ast.type !== 'StyleSheet') return;
    const file = splitSheet(ast, context);
    const data = splitSheet(parseStyleSheet(text, ADDITIONAL_DATA, context, { positions: true }).ast, context);
    const firstRule = file.body.findIndex((node) => !isLayerStatement(node));
    const statements = file.body.splice(0, firstRule === -1 ? file.body.length : firstRule);
    // No `@layer` statement may stand between two imports.
    const [early, late] = data.imports.length > 0 ? [data.opening, []] : [[], data.opening];
    const head = [file.opening, early, file.imports, data.imports, data.namespaces, file.namespaces];
    ast.children.fromArray([...head, statements, late, data.body, file.body].flat());
  },
};
