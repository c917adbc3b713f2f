import { Token } from '../../tokenizer/token-type.js';
import type { Rule } from '../rule.js';

/** A `}` that closes nothing. */
export const strayBrace: Rule = {
  severity: 'error',
  tokens: [Token.RightCurlyBracket],
  token(pass) {
    const { start, end } = pass;
    if (pass.open.length > 0) return undefined;
    pass.skip(start, end);
    if (pass.missingOpeners === 0)
      return { start, end, message: 'This "}" closes nothing. Browsers drop the rule after it' };
    pass.missingOpeners--;
    return undefined;
  },
};
