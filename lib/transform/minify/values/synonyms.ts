import { synonyms } from '../../../../data/minify/spellings.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isDigit } from '../../../tokenizer/char-code.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { identifier, lookUp, mapItems, numeric, print } from '../nodes.js';
import type { Subject } from './subject.js';

/** `font-weight: bold` → `700`, `display: inline flex` → `inline-flex`. */
export function synonymousValues(nodes: CssNode[], { name }: Subject): CssNode[] {
  const table = lookUp(synonyms, name);
  if (table === undefined) return nodes;
  return mapItems(nodes, (item) => {
    const word = item.length > 2 ? undefined : lookUp(table, asciiLowerCase(item.map(print).join(' ')));
    if (word === undefined) return item;
    return [isDigit(word.charCodeAt(0)) ? numeric(word) : identifier(word)];
  });
}
