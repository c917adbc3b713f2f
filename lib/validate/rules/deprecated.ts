import { deprecations } from '../../../data/deprecations.generated.js';
import { deprecatedMediaTypes } from '../../lexer/features.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { DeclarationItem } from '../declaration-item.js';
import { mediaTypeOf } from '../media-type.js';
import { withoutPrefix } from '../place.js';
import { headOf, nameIn, tokensIn, type Range } from '../range.js';
import type { Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

function describe(what: string, range: Range, sheet: Sheet): Finding {
  return { start: range.start, end: range.end, message: `The ${what} ${sheet.quote(range)} is deprecated` };
}

/** A search for their spelling spares nearly every value the tokenizer. Each costs a match, so long values are left. */
const colorSpellings = (): RegExp => new RegExp([...deprecations.colors].join('|'), 'i');
const pseudoSpellings = (): RegExp => new RegExp([...deprecations.pseudos].join('|'), 'i');
const mayHoldColor = (text: string, sheet: Sheet): boolean =>
  text.length < 1000 && sheet.once(colorSpellings).test(text);

function deprecatedWord({ name, value, valueText }: DeclarationItem, sheet: Sheet): Range | undefined {
  const keywords = deprecations.keywords.get(name);
  if (keywords === undefined && !mayHoldColor(valueText, sheet)) return undefined;
  return tokensIn(sheet.css, value).find((token) => {
    const word = token.type === Token.Ident ? nameIn(sheet.css, token) : '';
    if (!deprecations.colors.has(word)) return keywords?.includes(word);
    // It is a colour here, and not the name of a font or a property, if any other colour could take its place.
    const withColor = `${sheet.text({ start: value.start, end: token.start })}#000${sheet.text({ start: token.end, end: value.end })}`;
    const { error, deferred } = sheet.lexer.matchProperty(name, withColor);
    return error === null && !deferred;
  });
}

/** What the specs have given up, though browsers may still take it. */
export const deprecated: Rule = {
  severity: 'warning',
  advisory: true,
  declaration(item, sheet) {
    if (item.kind !== 'property') return undefined;
    if (deprecations.properties.has(item.name)) return describe('property', item.nameRange, sheet);
    const word = deprecatedWord(item, sheet);
    return word && describe('value', word, sheet);
  },
  wantsValidSelector: (text, sheet) => sheet.once(pseudoSpellings).test(text),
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
