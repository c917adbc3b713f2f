import { Token } from '../../tokenizer/token-type.js';
import { isEscapedAt } from '../../tokenizer/unescape.js';
import type { Rule } from '../rule.js';

/** Each unclosed URL may run to the end of the file, so going back after every one would take quadratic time. */
const MAX_RESCANS = 16;

/** A `url(` without quotes that is not closed, or that holds what only a quoted one may. */
export const invalidUrl: Rule = {
  severity: 'error',
  tokens: [Token.Url, Token.BadUrl],
  token(pass) {
    const { css, start, end, type } = pass;
    const endsWithParenthesis = css[end - 1] === ')' && !isEscapedAt(css, end - 1);
    if (type === Token.Url && endsWithParenthesis) return undefined;
    const stop = Math.min(pass.lineEnd, pass.next('}'));
    if (endsWithParenthesis && end <= stop) {
      const message = 'A URL that holds a space, a quote or a parenthesis must be in quotes';
      return pass.damage(start, end) ? { start, end, message } : undefined;
    }
    // The token ran on to the next `)`, through rules that are still to be checked.
    const urlEnd = css[stop - 1] === ';' ? stop - 1 : stop;
    const isNew = pass.damage(start, urlEnd);
    pass.rescanned += end - urlEnd;
    if (pass.rescanned <= MAX_RESCANS * css.length) pass.skip(start + 1, Math.max(urlEnd, start + 1));
    else pass.damage(start, end);
    return isNew ? { start, end: urlEnd, message: 'This url( is never closed' } : undefined;
  },
};
