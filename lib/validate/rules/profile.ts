import { css1 } from '../../../data/profiles/css1.js';
import { css2 } from '../../../data/profiles/css2.js';
import { vendorPrefix } from '../../ast/names.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import type { DeclarationItem } from '../declaration-item.js';
import { mismatchIn } from '../mismatch.js';
import { headOf, nameIn, rangeOf, tokensIn, unitIn, type Range, type SourceToken } from '../range.js';
import type { AtruleItem, Finding, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

type Level = NonNullable<ReturnType<typeof readLevel>>;

const has = (list: string, word: string): boolean => list.split(' ').includes(word);
/** Every level allows a vendor's extensions. */
const isExtension = (name: string): boolean => vendorPrefix(name) !== '';

function readLevel({ options }: Sheet) {
  if (options.profile !== 'css1' && options.profile !== 'css2') return null;
  const level = options.profile === 'css1' ? css1() : css2();
  const entries = Object.entries(level.properties);
  return {
    ...level,
    grammars: new Map(entries.flatMap(([names, grammar]) => names.split(' ').map((name) => [name, grammar]))),
  };
}

/** Makes a hook out of a function that finds the part of an item which the level lacks. */
function lacking<Item>(find: (item: Item, level: Level, sheet: Sheet) => Range | undefined) {
  return (item: Item, sheet: Sheet): Finding | undefined => {
    const level = sheet.options.profile === undefined ? null : sheet.once(readLevel);
    const range = level && find(item, level, sheet);
    return range
      ? { start: range.start, end: range.end, message: `${sheet.quote(range)} is not in ${level.title}` }
      : undefined;
  };
}

function isNewerToken({ type, start, end }: SourceToken, level: Level, css: string): boolean {
  if (type === Token.Hash) return end - start !== '#rgb'.length && end - start !== '#rrggbb'.length;
  if (type === Token.Function) return !has(level.functions, nameIn(css, { start, end: end - 1 }));
  return type === Token.Dimension && !has(level.units, unitIn(css, { start, end }));
}

function inDeclaration(item: DeclarationItem, level: Level, { css, lexer }: Sheet): Range | undefined {
  const { name, value, valueText, place } = item;
  // The at-rule has been reported, and its descriptors go with it.
  if (isExtension(name) || (item.kind !== 'property' && item.kind !== 'custom' && place.atrule !== 'page'))
    return undefined;
  const grammar = level.grammars.get(name);
  if (grammar === undefined) return item.nameRange;
  const tokens = tokensIn(css, value);
  if (tokens.some((token) => isExtension(nameIn(css, token)))) return undefined;
  const word = tokens.length === 1 ? nameIn(css, tokens[0]) : '';
  if (lexer.cssWideKeywords.includes(word)) return has(level.wideKeywords, word) ? undefined : value;
  const newer = tokens.find((token) => isNewerToken(token, level, css));
  if (newer) return newer;
  const { error } = lexer.match(grammar, valueText);
  if (error === null) return undefined;
  const { start, end } = mismatchIn(valueText, error);
  return start === end ? value : { start: value.start + start, end: value.start + end };
}

/** Whether the chosen level allows a value, as CSS 2 does `outline-color: invert`, which later levels dropped. */
export function isInProfile({ name, kind, valueText }: DeclarationItem, sheet: Sheet): boolean {
  const grammar = kind === 'property' ? sheet.once(readLevel)?.grammars.get(name) : undefined;
  return grammar !== undefined && sheet.lexer.match(grammar, valueText).error === null;
}

function hasSelectorPart(node: CssNode, { selectorParts, pseudos }: Level): boolean {
  switch (node.type) {
    case 'Combinator':
      return node.name === ' ' || has(selectorParts, node.name);
    case 'TypeSelector':
      return node.name === '*' ? has(selectorParts, '*') : !node.name.includes('|');
    case 'AttributeSelector':
      return has(selectorParts, node.matcher ?? node.type) && node.flags === null && !node.name.name.includes('|');
    case 'PseudoClassSelector':
      return isExtension(node.name) || has(pseudos, canonicalName(node.name) + (node.children ? '(' : ''));
    case 'PseudoElementSelector':
      return isExtension(node.name);
    default:
      return has(selectorParts, node.type);
  }
}

function inAtrule({ node, name, place }: AtruleItem, level: Level): Range | undefined {
  if (isExtension(name)) return undefined;
  if (!has(level.atrules, name) || place.node !== null) return headOf(node, node.name.length + 1);
  const parts = node.prelude?.type === 'AtrulePrelude' && name !== 'page' ? node.prelude.children.toArray() : [];
  for (const part of parts.filter(({ type }) => type !== 'Url' && type !== 'String')) {
    if (part.type !== 'MediaQueryList' || !has(level.atrules, 'media')) return rangeOf(part);
    const query = part.children
      .toArray()
      .find((child) => child.type === 'MediaQuery' && (child.condition || child.modifier));
    if (query) return rangeOf(query);
  }
  return undefined;
}

/** What the `profile` option's level of CSS does not have. */
export const profile: Rule = {
  severity: 'error',
  declaration: /* @__PURE__ */ lacking(inDeclaration),
  atrule: /* @__PURE__ */ lacking(inAtrule),
  rule: /* @__PURE__ */ lacking(({ node, place }) => (place.inStyleRule ? rangeOf(node.prelude) : undefined)),
  wantsValidSelector: (_, sheet) => sheet.once(readLevel) !== null,
  selector: /* @__PURE__ */ lacking(({ node }, level) => {
    const part = node.type === 'Raw' ? node : node.children.toArray().find((child) => !hasSelectorPart(child, level));
    return part && rangeOf(part);
  }),
};
