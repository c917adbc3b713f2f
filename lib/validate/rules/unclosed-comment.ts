import { Token } from '../../tokenizer/token-type.js';
import type { Rule } from '../rule.js';

/** A comment that runs to the end of the file. */
export const unclosedComment: Rule = {
  severity: 'error',
  tokens: [Token.Comment],
  token(pass) {
    const { css, start, end } = pass;
    if (end < css.length || (end - start >= '/**/'.length && css.endsWith('*/'))) return undefined;
    // The closers of what is open may be in the comment.
    for (const opener of pass.open.splice(0)) pass.unclosedBlocks.add(opener.start);
    if (!pass.damage(start, end)) return undefined;
    return { start, end: pass.lineEnd, message: 'This comment is never closed, so the rest of the file is lost' };
  },
};
