import { decodeIdent } from '../../../ast/escapes.js';
import { isCustomProperty } from '../../../ast/names.js';
import { cmpStr } from '../../../tokenizer/compare.js';
import { Token } from '../../../tokenizer/token-type.js';
import { tokenize } from '../../../tokenizer/tokenize.js';
import type { Entry } from './pool.js';

/** Whether the text may hold a `style()` query. */
export function hasStyleQuery(text: string): boolean {
  const { length } = 'style';
  for (let index = text.indexOf('(', length); index !== -1; index = text.indexOf('(', index + 1)) {
    if (cmpStr(text, index - length, index, 'style')) return true;
  }
  return false;
}

/**
 * The custom properties that a `style()` query reads, directly or through `var()`. It compares their text, so that
 * `0.5` is not `.5`. https://drafts.csswg.org/css-conditional-5/#style-container
 */
export function findQueriedProperties(texts: readonly string[], entries: readonly Entry[]): Set<string> {
  const names = new Set<string>();
  function addNames(text: string): void {
    tokenize(text, (type: Token, start: number, end: number) => {
      const name = type === Token.Ident ? decodeIdent(text.slice(start, end)) : '';
      if (isCustomProperty(name)) names.add(name);
    });
  }
  for (const text of texts) if (hasStyleQuery(text)) addNames(text);
  for (const { text } of entries) if (hasStyleQuery(text)) addNames(text);
  if (names.size === 0) return names;

  const values = new Map<string, string[]>();
  for (const { property, text } of entries) {
    if (property.isCustom && !values.get(property.name)?.push(text)) values.set(property.name, [text]);
  }
  // A set's iterator also visits what is added on the way.
  for (const name of names) values.get(name)?.forEach(addNames);
  return names;
}
