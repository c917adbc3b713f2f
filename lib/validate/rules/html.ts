import { Char, codeAt, isLetter } from '../../tokenizer/char-code.js';
import { cmpStr } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { Finding, Rule } from '../rule.js';
import type { TokenPass } from '../token-pass.js';

/** `<!--` and `-->` are allowed around rules at the top level, but they hide nothing. */
function comment(pass: TokenPass): Finding | undefined {
  const { css, start } = pass;
  const close = pass.next('-->');
  const isClosed = close < css.length;
  const isIgnored = pass.open.length === 0 && pass.inRuleList && pass.statementStart === -1;
  const holdsRules = Math.min(pass.next('{'), pass.next('@')) < close;
  if (isIgnored && (holdsRules || !isClosed || css.slice(pass.end, close).trim() === '')) return undefined;
  const end = isClosed ? close + '-->'.length : pass.end;
  pass.skip(start, end);
  return { start, end, message: 'An HTML comment is not a comment in CSS. Use /* … */' };
}

function tag(pass: TokenPass): Finding | undefined {
  const { css, start } = pass;
  const second = codeAt(css, start + 1);
  const isTag = isLetter(second) || second === Char.Slash || second === Char.Exclamation || css[start + 1] === '?';
  if (!isTag || pass.inBrackets) return undefined;
  // In the middle of a statement, only the end of a style element is surely HTML.
  const startsWith = (text: string): boolean => cmpStr(css, start, start + text.length, text);
  if (pass.statementStart !== -1 && !startsWith('</style')) return undefined;

  const end = Math.min(pass.next('>') + 1, pass.lineEnd);
  if (startsWith('<!doctype') || startsWith('<html')) {
    pass.skip(start, css.length);
    return { start, end, message: 'This is an HTML page, not a stylesheet' };
  }
  // The markup runs to the last tag before CSS starts again.
  const markup = css.slice(start, Math.min(pass.next('{'), pass.next('}'), pass.next('@')));
  const lastTag = markup.lastIndexOf('<');
  pass.skip(start, Math.max(end, start + Math.max(markup.indexOf('>', lastTag), lastTag) + 1));
  if (pass.hasHtmlTags) return undefined;
  pass.hasHtmlTags = true;
  return { start, end, message: 'A stylesheet cannot hold HTML tags. Browsers drop the rule after one' };
}

/** Markup that was pasted along with the CSS. */
export const html: Rule = {
  severity: 'error',
  tokens: [Token.CDO, Token.Delim],
  token(pass) {
    if (codeAt(pass.css, pass.start) !== Char.LessThan || pass.inCustomProperty) return undefined;
    return pass.type === Token.CDO ? comment(pass) : tag(pass);
  },
};
