import type { AtrulePrelude } from '../../ast/nodes.generated.js';
import { getEncoding } from '../../tokenizer/encodings.js';
import { find } from '../../walker/walk.js';
import { checkRange } from '../mismatch.js';
import { headOf, quote, rangeOf } from '../range.js';
import type { AtruleItem, Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

/** Browsers find this rule by its exact bytes. https://drafts.csswg.org/css-syntax/#determine-the-fallback-encoding */
function checkCharset({ node }: AtruleItem, sheet: Sheet): Finding | undefined {
  const label = node.prelude?.type === 'AtrulePrelude' ? node.prelude.children.first : null;
  if (label?.type !== 'String') return undefined;
  if (!getEncoding(label.value)) return { ...rangeOf(label), message: `Unknown encoding ${quote(label.value)}` };
  const exact = `@charset "${label.value}";`;
  const range = rangeOf(node);
  return sheet.text(range) === exact
    ? undefined
    : { ...range, message: `Browsers ignore this unless it is exactly ${exact}` };
}

function beyondGrammar({ node, name }: AtruleItem, { children }: AtrulePrelude, sheet: Sheet): Finding | undefined {
  for (const part of children) {
    // https://drafts.csswg.org/css-cascade-5/#layer-block
    if (part.type === 'LayerList' && node.block && part.children.size > 1) {
      return { ...rangeOf(part), message: 'A @layer with a block takes one name at most' };
    }
    // The grammar reads a malformed layer() or supports() as a media query, one that never matches.
    if (name === 'import' && part.type === 'Function' && part.children.first?.type === 'Raw') {
      return { ...rangeOf(part), message: `Invalid prelude for @import: unexpected ${sheet.quote(rangeOf(part))}` };
    }
    // https://drafts.csswg.org/css-cascade-6/#scope-syntax
    const element = part.type === 'Scope' ? find(part, ({ type }) => type === 'PseudoElementSelector') : null;
    if (element) return { ...rangeOf(element), message: 'A pseudo-element cannot bound a scope' };
  }
  return undefined;
}

/** What follows an at-rule's name does not fit its grammar. */
export const invalidPrelude: Rule = {
  severity: 'error',
  atrule(item, sheet) {
    const { node, name } = item;
    const retry = (text: string): Error | null => sheet.lexer.matchAtrulePrelude(name, text).error;
    const head = headOf(node, node.name.length + 1);
    if (node.prelude === null) {
      const isNeeded = retry('') !== null || (name === 'layer' && node.block === null);
      return isNeeded ? { ...head, message: `Something is missing after @${node.name}` } : undefined;
    }
    const whole = { start: head.end, end: node.block ? rangeOf(node.block).start : rangeOf(node).end };
    if (node.block === null && node.prelude.loc!.end.offset < whole.end && sheet.css[whole.end - 1] === ';')
      whole.end--;
    const finding = checkRange(sheet, `Invalid prelude for @${node.name}`, whole, retry);
    if (finding) return finding;
    if (node.prelude.type === 'Raw') return undefined;
    return name === 'charset' ? checkCharset(item, sheet) : beyondGrammar(item, node.prelude, sheet);
  },
};
