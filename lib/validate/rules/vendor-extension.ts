import { WEBKIT_PSEUDO_ELEMENTS } from '../../../data/pseudos.js';
import { vendorPrefix } from '../../ast/names.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { queryFeatures } from '../../lexer/features.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { DeclarationItem } from '../declaration-item.js';
import { headOf, nameIn, rangeOf, tokensIn, type Range } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

/** Microsoft Office, which email is written for, has no hyphen before its prefix. */
const hasPrefix = (name: string): boolean => vendorPrefix(name) !== '' || name.startsWith('mso-');

function describe(range: Range, sheet: Sheet): Finding {
  return { start: range.start, end: range.end, message: `Unknown vendor extension ${sheet.quote(range)}` };
}

function inName({ name, nameRange }: DeclarationItem, sheet: Sheet): Finding {
  const suggestion = sheet.nearestName('property', name, () => Object.keys(sheet.lexer.properties));
  return { ...describe(nameRange, sheet), suggestion };
}

function inValue({ name, value, mismatch }: DeclarationItem, sheet: Sheet): Finding | undefined {
  if (mismatch === null) return undefined;
  // A prefixed function may have its own grammar, so a mismatch inside it counts too.
  const word = tokensIn(sheet.css, { start: value.start, end: mismatch.end }).findLast(
    ({ type, start, end }, index, all) => {
      const encloses = type === Token.Function && all.at(-1)!.depth > all[index].depth;
      const isWord = type === Token.Ident || type === Token.Function;
      return isWord && (start === mismatch.start || encloses) && hasPrefix(nameIn(sheet.css, { start, end }));
    },
  );
  if (word) return describe(word.start === mismatch.start ? mismatch : value, sheet);
  // Every engine implements the -webkit- properties that have their own grammar. Any other may take more than we know.
  const isOneVendors = hasPrefix(name) && !(name.startsWith('-webkit-') && Object.hasOwn(sheet.lexer.properties, name));
  return isOneVendors && mismatch.end > mismatch.start
    ? { ...mismatch, message: `Unknown value ${sheet.quote(mismatch)} for the vendor extension "${name}"` }
    : undefined;
}

const webkitNames = (): Set<string> => new Set(WEBKIT_PSEUDO_ELEMENTS.split(' ').map((name) => `-webkit-${name}`));

/** Any `::-webkit-` name is valid, so a misspelt one silently matches nothing. */
function inWebkitPseudo(selector: CssNode, sheet: Sheet): Finding | undefined {
  for (const part of selector.type === 'Selector' ? selector.children : []) {
    if (part.type !== 'PseudoElementSelector') continue;
    const name = canonicalName(part.name);
    if (!name.startsWith('-webkit-') || name.startsWith('-webkit-media-') || sheet.once(webkitNames).has(name))
      continue;
    const suggestion = sheet.nearestName('webkit pseudo', name, () => sheet.once(webkitNames));
    return { ...describe(rangeOf(part), sheet), suggestion };
  }
  return undefined;
}

/** A prefixed name that the grammars lack. Some browser may know it, so it is no error. */
export const vendorExtension: Rule = {
  severity: 'warning',
  declaration(item, sheet) {
    const { name, kind } = item;
    if (kind === 'custom' || kind === 'entry') return undefined;
    return !item.known && hasPrefix(name) ? inName(item, sheet) : inValue(item, sheet);
  },
  atrule: ({ node, name, known }, sheet) =>
    !known && hasPrefix(name) ? describe(headOf(node, node.name.length + 1), sheet) : undefined,
  wantsValidSelector: (text) => text.includes('::-'),
  selector({ node: selector, error }, sheet) {
    if (error === null) return inWebkitPseudo(selector, sheet);
    const { node } = error;
    const isPseudo = node?.type === 'PseudoClassSelector' || node?.type === 'PseudoElementSelector';
    if (!isPseudo || !error.kind.startsWith('unknown') || !hasPrefix(canonicalName(node.name))) return undefined;
    const finding = describe(rangeOf(node), sheet);
    return { ...finding, message: `${finding.message}. A browser that lacks it drops the whole rule` };
  },
  feature({ name, kind }, sheet) {
    if (name === null || queryFeatures(kind).has(name.text)) return undefined;
    const isBound = name.text.startsWith('min-') || name.text.startsWith('max-');
    return hasPrefix(isBound ? name.text.slice('min-'.length) : name.text) ? describe(name, sheet) : undefined;
  },
};
