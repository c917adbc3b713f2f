import { property } from '../../ast/names.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import { nameIn, rangeOf, tokensIn, type Range } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

/** The first tokens of selectors that matched only in one old browser. */
const SELECTOR_HACKS = [
  ['*', 'html'],
  ['*', '+', 'html'],
  ['*', ':', 'first-child', '+', 'html'],
  ['_', ':'],
];

function describe(range: Range, sheet: Sheet): Finding {
  return { start: range.start, end: range.end, message: `${sheet.quote(range)} is a hack for an old browser` };
}

/** `\9` and `\0`, which Internet Explorer skipped. */
function escapeHack(range: Range, sheet: Sheet): Finding | undefined {
  if (!sheet.text(range).includes('\\')) return undefined;
  const token = tokensIn(sheet.css, range).find((token) => {
    const name = token.type === Token.String || token.type === Token.Url ? '' : nameIn(sheet.css, token);
    return name.includes('\t') || name.includes('\ufffd');
  });
  return token && describe(token, sheet);
}

/** What is written wrongly on purpose, to reach one old browser. */
export const hack: Rule = {
  severity: 'warning',
  declaration(item, sheet) {
    const { node, name, value } = item;
    if (item.kind !== 'property') return undefined;
    if (!item.known) {
      // `$color: red` is Sass.
      const { hack: prefix, name: bare } = property(name);
      return prefix !== '' && prefix !== '$' && sheet.lexer.getProperty(bare)
        ? describe(item.nameRange, sheet)
        : undefined;
    }
    if (typeof node.important === 'string' && canonicalName(node.important) === 'ie') {
      return describe({ start: value.end, end: rangeOf(node).end }, sheet);
    }
    const { mismatch } = item;
    if (mismatch === null && name !== 'filter') return undefined;
    // `constant()` was iOS 11's name for `env()`.
    if (mismatch && sheet.text(mismatch).toLowerCase().startsWith('constant(')) return describe(mismatch, sheet);
    const isScript = (token: Range): boolean => ['expression(', 'progid', 'alpha('].includes(nameIn(sheet.css, token));
    const script = tokensIn(sheet.css, value).find((token) => token.start === value.start && isScript(token));
    const isModernAlpha = script !== undefined && name !== 'filter' && nameIn(sheet.css, script) === 'alpha(';
    return script && !isModernAlpha ? describe(value, sheet) : escapeHack(value, sheet);
  },
  wantsValidSelector: (text) => text.includes('*') || text.includes('_:'),
  selector({ node }, sheet) {
    const range = rangeOf(node);
    if (sheet.css[range.start] !== '*' && sheet.css[range.start] !== '_') return undefined;
    const tokens = tokensIn(sheet.css, range);
    const isAt = (text: string, index: number): boolean =>
      index < tokens.length && nameIn(sheet.css, tokens[index]) === text;
    const found = SELECTOR_HACKS.find((texts) => texts.every(isAt));
    return (
      found && describe(found[0] === '_' ? range : { start: range.start, end: tokens[found.length - 1].end }, sheet)
    );
  },
  atrule: ({ node, name }, sheet) =>
    name === 'media' && node.prelude ? escapeHack(rangeOf(node.prelude), sheet) : undefined,
};
