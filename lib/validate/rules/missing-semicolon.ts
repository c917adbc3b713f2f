import { Token } from '../../tokenizer/token-type.js';
import { indentBefore } from '../lines.js';
import { nameIn, rangeOf, tokensIn, type Range, type SourceToken } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import { isNameBeforeColon, startsDeclaration } from '../second-declaration.js';
import type { Sheet } from '../sheet.js';

function before({ start, end }: Range, sheet: Sheet): Finding {
  return { start, end, message: `A semicolon is missing before ${sheet.quote({ start, end })}` };
}

/** The index of the first token that starts a later line, or -1. */
const nextLine = (tokens: SourceToken[], { css }: Sheet): number =>
  tokens.findIndex(({ start, depth }, index) => index > 0 && depth === 0 && indentBefore(css, start) !== -1);

/** The name of a second declaration in the text of one. */
function secondDeclaration(range: Range, sheet: Sheet): Finding | undefined {
  const tokens = tokensIn(sheet.css, range);
  const name = tokens.find((token, index) => {
    if (index < 2 || tokens[1].type !== Token.Colon) return false;
    if (index === 2) return startsDeclaration(tokens, index, sheet);
    return isNameBeforeColon(tokens, index, sheet) && nameIn(sheet.css, token) !== 'progid';
  });
  return name && before(name, sheet);
}

/** A declaration or a statement that runs into what follows it. */
export const missingSemicolon: Rule = {
  severity: 'error',
  declaration: ({ node, mismatch }, sheet) => (mismatch ? secondDeclaration(rangeOf(node), sheet) : undefined),
  unparsed: ({ node }, sheet) => secondDeclaration(rangeOf(node), sheet),
  selector({ node, error, place }, sheet) {
    if (error === null || place.holds !== 'style') return undefined;
    const tokens = tokensIn(sheet.css, rangeOf(node));
    const next = startsDeclaration(tokens, 0, sheet) ? nextLine(tokens, sheet) : -1;
    return next === -1 ? undefined : before(tokens[next], sheet);
  },
  atrule({ node, shape }, sheet) {
    if (!shape?.statement || node.prelude === null) return undefined;
    const tokens = tokensIn(sheet.css, rangeOf(node.prelude));
    const atKeyword = tokens.find(({ type, depth }, index) => index > 0 && type === Token.AtKeyword && depth === 0);
    if (atKeyword) return before(atKeyword, sheet);
    if (shape.block !== null || node.block === null || tokens.length === 0) return undefined;
    const last = tokens[nextLine(tokens, sheet) - 1] ?? tokens.at(-1);
    const message = `@${node.name} must end with a semicolon. Without one, it swallows the rule after it`;
    return { start: rangeOf(node).start, end: last.end, message };
  },
};
