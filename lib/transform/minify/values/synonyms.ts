import { synonyms } from '../../../../data/minify/spellings.js';
import { lookup } from '../../../ast/lookup.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isDigit } from '../../../tokenizer/char-code.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { identifier, mapItems, numeric, print } from '../nodes.js';
import type { Subject } from './subject.js';

/** `font-weight: bold` → `700`, `display: inline flex` → `inline-flex`. */
export function synonymousValues(nodes: CssNode[], { name }: Subject): CssNode[] {
  const table = lookup(synonyms, name);
  if (table === undefined) return nodes;
  return mapItems(nodes, (item) => {
    const word = item.length > 2 ? undefined : lookup(table, asciiLowerCase(item.map(print).join(' ')));
    if (word === undefined) return item;
    return [isDigit(word.charCodeAt(0)) ? numeric(word) : identifier(word)];
  });
}
