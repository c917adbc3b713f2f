import { Token } from '../../tokenizer/token-type.js';
import { headOf, nameIn, quote, rangeOf, tokensIn } from '../range.js';
import type { Finding, Rule } from '../rule.js';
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

/** Text that is neither a declaration nor a rule, where no other rule has a better explanation. */
export const syntaxError: Rule = {
  severity: 'error',
  tokens: [Token.Semicolon, Token.RightCurlyBracket, Token.EOF],
  token: amongRules,
  unparsed({ node }, sheet) {
    const whole = rangeOf(node);
    const tokens = tokensIn(sheet.css, whole);
    const [first, second] = tokens;
    if (first?.type === Token.Ident && second?.type !== Token.Colon) {
      return { ...first, message: `A colon is missing after ${sheet.quote(first)}` };
    }
    const offset = sheet.parseErrors.get(node)?.offset ?? whole.start;
    const wrong = tokens.find(({ end, type }) => end > offset && type !== Token.Semicolon) ?? whole;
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
