import { Char, codeAt } from '../../tokenizer/char-code.js';
import { Token } from '../../tokenizer/token-type.js';
import { indentBefore } from '../lines.js';
import type { Rule } from '../rule.js';
import type { TokenPass } from '../token-pass.js';

/** The end of the line, or else the `}` of a block that is written on one line. */
function commentEnd(pass: TokenPass): number {
  const { css, start, lineEnd } = pass;
  if (pass.open.length === 0 || indentBefore(css, start) !== -1) return lineEnd;
  const brace = pass.next('}');
  return brace < pass.next('{') ? Math.min(brace, lineEnd) : lineEnd;
}

/** `// text`, which Sass and Less allow and CSS does not. */
export const lineComment: Rule = {
  severity: 'error',
  tokens: [Token.Delim],
  token(pass) {
    const { css, start } = pass;
    if (codeAt(css, start) !== Char.Slash || codeAt(css, start + 1) !== Char.Slash) return undefined;
    const isPartOfUrl = codeAt(css, start - 1) === Char.Colon;
    const isValueOrCondition = pass.inCustomProperty || (pass.inBrackets && pass.statementType === Token.AtKeyword);
    if (isPartOfUrl || isValueOrCondition || start < (pass.damaged.at(-1)?.end ?? 0)) return undefined;
    const end = commentEnd(pass);
    pass.skip(start, end);
    return { start, end, message: '"//" starts no comment in CSS, and browsers drop what follows it. Use /* … */' };
  },
};
