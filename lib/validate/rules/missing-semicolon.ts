import { Token } from '../../tokenizer/token-type.js';
import { nameIn, rangeOf, tokensIn, type Range } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

const before = (range: Range, sheet: Sheet): Finding => ({
  start: range.start,
  end: range.end,
  message: `A semicolon is missing before ${sheet.quote(range)}`,
});

/** The name of a second declaration in the text of one. */
function secondDeclaration(range: Range, sheet: Sheet): Finding | undefined {
  const tokens = tokensIn(sheet.css, range);
  const name = tokens.find((token, index) => {
    if (index < 2 || token.type !== Token.Ident || token.depth > 0) return false;
    const next = tokens[index + 1];
    const isUrl = next !== undefined && sheet.css.startsWith('//', next.end);
    const isFirstInValue = tokens[index - 1].type === Token.Colon;
    const text = nameIn(sheet.css, token);
    return next?.type === Token.Colon && !isUrl && (isFirstInValue ? sheet.lexer.getProperty(text) : text !== 'progid');
  });
  return name && before(name, sheet);
}

/** Two declarations, or a statement and a rule, that run together. */
export const missingSemicolon: Rule = {
  severity: 'error',
  declaration: ({ node, mismatch }, sheet) => (mismatch ? secondDeclaration(rangeOf(node), sheet) : undefined),
  unparsed: ({ node }, sheet) => secondDeclaration(rangeOf(node), sheet),
  atrule({ node, shape }, sheet) {
    if (!shape?.statement || node.prelude === null) return undefined;
    const tokens = tokensIn(sheet.css, rangeOf(node.prelude));
    const next = tokens.find(({ type, depth }, index) => index > 0 && type === Token.AtKeyword && depth === 0);
    if (next) return before(next, sheet);
    if (shape.block !== null || node.block === null) return undefined;
    const message = `@${node.name} must end with a semicolon. Without one, it swallows the rule after it`;
    const lineBreak = tokens.findIndex(({ end }, index) =>
      /[\n\r\f]/.test(sheet.css.slice(end, tokens[index + 1]?.start ?? end)),
    );
    return { start: rangeOf(node).start, end: tokens.at(lineBreak)!.end, message };
  },
};
