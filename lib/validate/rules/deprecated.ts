import { deprecations } from '../../../data/deprecations.generated.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { deprecatedMediaTypes } from '../../lexer/features.js';
import { canonicalName } from '../../tokenizer/compare.js';
import type { DeclarationItem } from '../declaration-item.js';
import { mediaTypeOf } from '../media-type.js';
import { withoutPrefix } from '../place.js';
import { headOf, rangeOf, type Range } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

function describe(what: string, range: Range, sheet: Sheet): Finding {
  return { start: range.start, end: range.end, message: `The ${what} ${sheet.quote(range)} is deprecated` };
}

function isDeprecatedWord(word: CssNode, { node, name }: DeclarationItem, { lexer }: Sheet): boolean {
  if (word.type !== 'Identifier') return false;
  const text = canonicalName(word.name);
  if (deprecations.colors.has(text)) return lexer.matchProperty(name, node.value).isType(word, 'color');
  return deprecations.keywords.get(name)?.includes(text) ?? false;
}

/** What the specs have given up, though browsers may still take it. */
export const deprecated: Rule = {
  severity: 'warning',
  advisory: true,
  declaration(item, sheet) {
    const { value } = item.node;
    if (item.kind !== 'property') return undefined;
    if (deprecations.properties.has(item.name)) return describe('property', item.nameRange, sheet);
    for (let link = value.type === 'Value' ? value.children.head : null; link !== null; link = link.next) {
      if (isDeprecatedWord(link.data, item, sheet)) return describe('value', rangeOf(link.data), sheet);
    }
    return undefined;
  },
  selector({ node }, sheet) {
    for (let link = node.type === 'Selector' ? node.children.head : null; link !== null; link = link.next) {
      const part = link.data;
      if (part.type === 'PseudoClassSelector' && deprecations.pseudos.has(canonicalName(part.name))) {
        return describe('pseudo-class', headOf(part, part.name.length + 1), sheet);
      }
    }
    return undefined;
  },
  atrule: ({ node, name }, sheet) =>
    deprecations.atrules.has(withoutPrefix(name))
      ? describe('at-rule', headOf(node, node.name.length + 1), sheet)
      : undefined,
  mediaQuery({ node }, sheet) {
    const type = mediaTypeOf(node, sheet);
    const isCurrent = sheet.options.profile === 'css2';
    return type && !isCurrent && deprecatedMediaTypes.includes(type.text)
      ? describe('media type', type, sheet)
      : undefined;
  },
  feature: ({ name }, sheet) =>
    name && deprecations.features.has(name.text) ? describe('media feature', name, sheet) : undefined,
};
