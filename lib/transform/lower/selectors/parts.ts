import { clone } from '../../../ast/clone.js';
import { vendorPrefix } from '../../../ast/names.js';
import { listFrom } from '../../../ast/node-lists.js';
import type { CssNode, PseudoClassSelector, Selector, SelectorList } from '../../../ast/nodes.generated.js';
import { checkSelectorList } from '../../../lexer/selector/check-selector-list.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import { parse } from '../../../parser/index.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { featuresOfSelector } from '../../targets/selector-features.js';

/** The simple selectors and combinators of one complex selector. Its nodes may be shared, and are never changed. */
export type Parts = readonly CssNode[];

export const partsOfList = (list: SelectorList): Parts[] =>
  list.children.toArray().map((selector) => (selector as Selector).children.toArray());

export const parseParts = (text: string): CssNode[] =>
  (parse(text, { context: 'selector' }) as Selector).children.toArray();

export const selectorOf = (parts: Parts): Selector => ({ type: 'Selector', children: listFrom(parts) });

export const listOfParts = (selectors: readonly Parts[]): SelectorList => ({
  type: 'SelectorList',
  children: listFrom(selectors.map(selectorOf)),
});

/** A list that shares no node with any other, to put in the tree in place of `origin`. */
export function preludeOf(selectors: readonly Parts[], origin: CssNode): SelectorList {
  // Positions are never changed, and copying them would be most of the work.
  const copy = (node: CssNode): CssNode =>
    'children' in node || node.type === 'AttributeSelector' ? clone(node) : { ...node };
  return { ...listOfParts(selectors.map((parts) => parts.map(copy))), loc: origin.loc };
}

export const combinator = (name: string): CssNode => ({ type: 'Combinator', name });

export const isCompound = (parts: Parts): boolean => !parts.some((node) => node.type === 'Combinator');

/** The lowercase name of a pseudo-class, or `''` for any other node. */
export const pseudoClassOf = (node: CssNode): string =>
  node.type === 'PseudoClassSelector' ? canonicalName(node.name) : '';

/** A pseudo-class such as `:is()` with selectors as its argument. */
export function pseudoClass(name: string, selectors: readonly Parts[], origin?: CssNode): PseudoClassSelector {
  return { type: 'PseudoClassSelector', loc: origin?.loc, name, children: listFrom([listOfParts(selectors)]) };
}

/** The selectors in a pseudo's argument, or null if it takes none. */
export function argumentsOf(node: CssNode): Parts[] | null {
  const isPseudo = node.type === 'PseudoClassSelector' || node.type === 'PseudoElementSelector';
  const first = isPseudo ? node.children?.first : null;
  const argument = first?.type === 'Nth' ? first.selector : first;
  if (argument?.type === 'Selector') return [argument.children.toArray()];
  return argument?.type === 'SelectorList' ? partsOfList(argument) : null;
}

/** A copy of a pseudo for which `argumentsOf` gave selectors, with others in their place. */
export function withArguments(node: CssNode, selectors: readonly Parts[]): CssNode {
  const pseudo = node as PseudoClassSelector;
  const first = pseudo.children!.first!;
  const list = first.type === 'Selector' ? selectorOf(selectors[0]) : listOfParts(selectors);
  const argument = first.type === 'Nth' ? { ...first, selector: list as SelectorList } : list;
  return { ...pseudo, children: listFrom([argument]) };
}

/** Whether a test holds for some simple selector, at any depth. */
export function someSimple(parts: Parts, test: (node: CssNode) => boolean): boolean {
  return parts.some((node) => test(node) || argumentsOf(node)?.some((inner) => someSimple(inner, test)));
}

/** Replaces simple selectors at any depth, innermost first. Gives `parts` itself if `replace` gives null for all. */
export function replaceSimple(parts: Parts, replace: (node: CssNode) => Parts | null): Parts {
  const result = parts.flatMap((node) => {
    const before = argumentsOf(node);
    const after = before?.map((inner) => replaceSimple(inner, replace));
    const current = after?.some((inner, index) => inner !== before![index]) ? withArguments(node, after) : node;
    return replace(current) ?? current;
  });
  return result.length === parts.length && result.every((node, index) => node === parts[index]) ? parts : result;
}

/** About the length of a selector's text. */
export function sizeOf(parts: Parts): number {
  let size = 0;
  for (const node of parts) {
    const inner = argumentsOf(node);
    if (inner !== null) for (const selector of inner) size += sizeOf(selector);
    else if ('children' in node) node.children?.forEach((child) => void (size += sizeOf([child])));
    if (node.type === 'AttributeSelector') size += sizeOf(node.value ? [node.name, node.value] : [node.name]);
    else if ('name' in node) size += node.name.length + 1;
    else size += 'value' in node && typeof node.value === 'string' ? node.value.length : 1;
  }
  return size;
}

/** Whether a selector is invalid, or valid in one vendor's browsers alone. Authors void whole lists with these. */
export function mayBeInvalid(parts: Parts): boolean {
  const selector = selectorOf(parts);
  let isPrefixed = false;
  featuresOfSelector(selector, (feature) => void (isPrefixed ||= vendorPrefix(feature, 'selector.'.length) !== ''));
  return isPrefixed || checkSelectorList(selector, { nested: true }) !== null;
}

/** The list with more simple selectors on the element that each of its selectors styles. */
export function withSuffix(list: SelectorList, suffix: string): SelectorList {
  const extended = partsOfList(list).map((parts) => {
    const end = parts.findIndex(isPseudoElement);
    return parts.toSpliced(end === -1 ? parts.length : end, 0, ...parseParts(suffix));
  });
  return preludeOf(extended, list);
}
