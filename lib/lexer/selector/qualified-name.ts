import { isEscapedAt } from '../../tokenizer/unescape.js';

/** The index of the `|` in a name such as `svg|a`, or -1. */
export function namespaceBarIndex(name: string): number {
  let index = name.indexOf('|');
  while (index !== -1 && isEscapedAt(name, index)) index = name.indexOf('|', index + 1);
  return index;
}
