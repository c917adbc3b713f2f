import { isCustomProperty } from '../../ast/names.js';
import { Token } from '../../tokenizer/token-type.js';
import { nameIn } from '../range.js';
import type { Rule } from '../rule.js';
import { endsStrayText, skipStrayText, strayName } from '../stray-text.js';

/** A declaration that is in no rule. */
export const strayDeclaration: Rule = {
  severity: 'error',
  tokens: [Token.Semicolon, Token.RightCurlyBracket, Token.EOF],
  token(pass) {
    const name = endsStrayText(pass) ? strayName(pass) : null;
    if (name === null) return undefined;
    // Without its semicolon, `a:hover` is more likely a selector that lacks its block.
    const text = nameIn(pass.css, name);
    if (pass.type === Token.EOF && !isCustomProperty(text) && !pass.lexer.getProperty(text)) return undefined;
    const range = skipStrayText(pass);
    return range && { ...range, message: 'A declaration must be inside a rule' };
  },
};
