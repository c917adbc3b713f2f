import { Token } from '../../tokenizer/token-type.js';
import { isEscapedAt } from '../../tokenizer/unescape.js';
import type { Rule } from '../rule.js';

/** A string that meets the end of its line or of the file. */
export const unclosedString: Rule = {
  severity: 'error',
  tokens: [Token.String, Token.BadString],
  token(pass) {
    const { css, start, end, type } = pass;
    const endsWithQuote = (): boolean => end - start > 1 && css[end - 1] === css[start] && !isEscapedAt(css, end - 1);
    if (type === Token.String && (end < css.length || endsWithQuote())) return undefined;
    const isNew = pass.damage(start, end);
    // The string has swallowed the `;` or `}` that was meant to follow it.
    pass.skip(start, start + 1);
    return isNew ? { start, end, message: `This string has no closing ${css[start]} on its line` } : undefined;
  },
};
