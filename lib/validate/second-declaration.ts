import { isCustomProperty } from '../ast/names.js';
import { Token } from '../tokenizer/token-type.js';
import { nameIn, type SourceToken } from './range.js';
import type { Sheet } from './sheet.js';

/** Whether the token at `index` is a name, outside all brackets, with a colon after it that is not a URL's. */
export function isNameBeforeColon(tokens: SourceToken[], index: number, { css }: Sheet): boolean {
  const [name, colon] = [tokens[index], tokens[index + 1]];
  return (
    colon?.type === Token.Colon && name.type === Token.Ident && name.depth === 0 && !css.startsWith('//', colon.end)
  );
}

/** Whether a declaration of a property that exists starts at `index`. */
export function startsDeclaration(tokens: SourceToken[], index: number, sheet: Sheet): boolean {
  if (!isNameBeforeColon(tokens, index, sheet)) return false;
  const name = nameIn(sheet.css, tokens[index]);
  return isCustomProperty(name) || Boolean(sheet.lexer.getProperty(name));
}
