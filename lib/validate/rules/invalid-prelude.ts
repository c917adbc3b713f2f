import { getEncoding } from '../../tokenizer/encodings.js';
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
    // https://drafts.csswg.org/css-cascade-5/#layer-block
    const layers = node.prelude.type === 'AtrulePrelude' ? node.prelude.children.first : null;
    if (node.block && layers?.type === 'LayerList' && layers.children.size > 1) {
      return { ...whole, message: 'A @layer with a block takes one name at most' };
    }
    return name === 'charset' ? checkCharset(item, sheet) : undefined;
  },
};
