import { reservedFamilyWords } from '../../../../data/minify/spellings.js';
import { encodeIdent } from '../../../ast/escapes.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { lexer } from '../../../lexer/default-lexer.js';
import { isUppercaseLetter } from '../../../tokenizer/char-code.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { identifier, keywordOf, numeric } from '../nodes.js';
import type { Subject } from './subject.js';

function isPlainWord(word: string): boolean {
  const lowercase = asciiLowerCase(word);
  const isReserved = ` ${reservedFamilyWords} `.includes(` ${lowercase} `) || lexer.cssWideKeywords.includes(lowercase);
  return word !== '' && !word.startsWith('-') && !isReserved && encodeIdent(word) === word;
}

/** A name in lowercase keeps its quotes, as it could be a generic family that we do not know. */
function unquote(node: CssNode): CssNode[] {
  if (node.type !== 'String' || !isUppercaseLetter(node.value.charCodeAt(0))) return [node];
  const words = node.value.split(' ');
  return words.every(isPlainWord) ? words.map(identifier) : [node];
}

/** `"Segoe UI"` → `Segoe UI`, and a leading `bold` → `700`. Repeats stay: `monospace, monospace` has its own size. */
export function fonts(nodes: CssNode[], { name }: Subject): CssNode[] {
  if (name !== 'font' && name !== 'font-family') return nodes;
  const shorter = nodes.flatMap(unquote);
  if (name === 'font' && keywordOf(nodes[0]) === 'bold') shorter[0] = numeric('700');
  return shorter.every((node, index) => node === nodes[index]) ? nodes : shorter;
}
