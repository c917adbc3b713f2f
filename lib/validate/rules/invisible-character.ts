import { INVISIBLE, rangeOf, tokensIn } from '../range.js';
import { Token } from '../../tokenizer/token-type.js';
import type { Rule } from '../rule.js';

/** A no-break space from a web page, or the byte order mark of a joined file. To CSS it is a letter of a name. */
export const invisibleCharacter: Rule = {
  severity: 'warning',
  advisory: true,
  rule({ node }, sheet) {
    const range = rangeOf(node.prelude);
    if (!INVISIBLE.test(sheet.text(range))) return undefined;
    const name = tokensIn(sheet.css, range).find(
      (token) => token.type !== Token.String && INVISIBLE.test(sheet.text(token)),
    );
    return name && { ...name, message: `${sheet.quote(name)} holds an invisible character, which is part of the name` };
  },
};
