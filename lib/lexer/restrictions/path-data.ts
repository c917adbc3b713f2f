// SVG's path data, a language of its own inside a CSS string. https://svgwg.org/svg2-draft/paths.html#PathDataBNF

/** Each command's arguments: `n` is a number, and `f` a flag, which is one digit and needs no separator. */
const commandArguments: Readonly<Record<string, string | undefined>> = {
  m: 'nn',
  l: 'nn',
  h: 'n',
  v: 'n',
  c: 'nnnnnn',
  s: 'nnnn',
  q: 'nnnn',
  t: 'nn',
  a: 'nnnffnn',
  z: '',
};

const space = /[\t\n\f\r ]*/y;
// Browsers also take a comma before a command, where the grammar has none.
const separator = /[\t\n\f\r ]*(?:,[\t\n\f\r ]*)?/y;
const number = /[+-]?(?:\d*\.\d+|\d+)(?:e[+-]?\d+)?/iy;
const flag = /[01]/y;

/** The offset after the match of a sticky pattern at `offset`, or -1. */
function skip(pattern: RegExp, text: string, offset: number): number {
  pattern.lastIndex = offset;
  return pattern.test(text) ? pattern.lastIndex : -1;
}

/** The offset after one set of a command's arguments, or -1. */
function skipArguments(kinds: string, text: string, offset: number): number {
  for (const kind of kinds) {
    offset = skip(kind === 'f' ? flag : number, text, offset);
    if (offset === -1) return -1;
    offset = skip(separator, text, offset);
  }
  return offset;
}

/** Whether `text` is a path that starts with a move and has no error. */
export function isPathData(text: string): boolean {
  let offset = skip(space, text, 0);
  if (text.charAt(offset).toLowerCase() !== 'm') return false;
  let kinds = '';
  while (offset !== -1 && offset < text.length) {
    const next = commandArguments[text[offset].toLowerCase()];
    if (next !== undefined) {
      kinds = next;
      offset = skip(space, text, offset + 1);
    } else if (kinds === '') {
      // Arguments repeat the last command, and `z` has none.
      return false;
    }
    offset = skipArguments(kinds, text, offset);
  }
  return offset !== -1;
}
