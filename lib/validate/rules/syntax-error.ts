import type { CssNode } from '../../ast/nodes.generated.js';
import { Token } from '../../tokenizer/token-type.js';
import { headOf, nameIn, quote, rangeOf, tokensIn } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';
import { endsStrayText, skipStrayText } from '../stray-text.js';
import { suggest } from '../suggest.js';
import type { TokenPass } from '../token-pass.js';

function amongRules(pass: TokenPass): Finding | undefined {
  const { start, end } = pass;
  if (endsStrayText(pass)) {
    const range = skipStrayText(pass);
    if (range === undefined) return undefined;
    const text = quote(pass.css.slice(range.start, range.end));
    return {
      ...range,
      message: range.endsWithBrace ? `A "{" is missing in ${text}` : `${text} is not a rule: it has no block`,
    };
  }
  if (pass.type !== Token.Semicolon || pass.statementStart !== -1 || !pass.inRuleList) return undefined;
  let last = end;
  while (pass.css[last] === ';') last++;
  pass.skip(start, last);
  return { start, end: last, message: 'A semicolon cannot stand between rules. Browsers drop the rule after it' };
}

function strayCommentEnd(pass: TokenPass): Finding | undefined {
  const { css, start, statementStart } = pass;
  if (!css.startsWith('*/', start) || css[start + 2] === '*' || pass.inBrackets || pass.inCustomProperty)
    return undefined;
  const end = start + '*/'.length;
  // What comes before it was meant to be in the comment.
  pass.skip(statementStart === -1 ? start : statementStart, end);
  pass.statementStart = -1;
  return { start, end, message: 'This "*/" ends no comment. Comments do not nest' };
}

/** Whether the node is a name and a semicolon, as in `color; red`. */
function isNameAlone(node: CssNode | undefined, { css }: Sheet): boolean {
  const tokens = node?.type === 'Raw' ? tokensIn(css, rangeOf(node)) : [];
  return tokens.length === 2 && tokens[0].type === Token.Ident && tokens[1].type === Token.Semicolon;
}

/** Text that is neither a declaration nor a rule, where no other rule has a better explanation. */
export const syntaxError: Rule = {
  severity: 'error',
  tokens: [Token.Delim, Token.Semicolon, Token.RightCurlyBracket, Token.EOF],
  token: (pass) => (pass.type === Token.Delim ? strayCommentEnd(pass) : amongRules(pass)),
  unparsed({ node, previous }, sheet) {
    // This is the value of that name.
    if (isNameAlone(previous, sheet)) return undefined;
    const whole = rangeOf(node);
    const tokens = tokensIn(sheet.css, whole);
    const [first, second] = tokens;
    if (first?.type === Token.Ident && second?.type !== Token.Colon) {
      return { ...first, message: `A colon is missing after ${sheet.quote(first)}` };
    }
    const offset = sheet.parts.errors.get(node)?.offset ?? whole.start;
    const wrong =
      tokens.find(({ end, type }) => end > offset && type !== Token.Semicolon) ??
      tokens.findLast(({ type }) => type !== Token.Semicolon) ??
      whole;
    const place = first?.type === Token.Ident ? 'in this declaration' : 'where a declaration or a rule should start';
    return { ...wrong, message: `Unexpected ${sheet.quote(wrong)} ${place}` };
  },
  declaration({ node, value }, sheet) {
    if (typeof node.important !== 'string') return undefined;
    const [bang, word] = tokensIn(sheet.css, { start: value.end, end: rangeOf(node).end });
    const name = nameIn(sheet.css, word);
    if (name === 'important') return undefined;
    const message = `Only "important" may follow "!", not ${sheet.quote(word)}`;
    return { start: bang.start, end: word.end, message, suggestion: suggest(name, ['important']) };
  },
  atrule({ node, shape }) {
    if (shape === undefined || node.block !== null || shape.statement) return undefined;
    return { ...headOf(node, node.name.length + 1), message: `@${node.name} needs a block` };
  },
};
