import type { CssNode } from '../ast/nodes.generated.js';
import { isKeptArgument } from '../lexer/selector/check-selector-list.js';
import { placeWithin, topLevel, type Place } from '../lexer/selector/place.js';
import { argumentKindOf, isPseudoElement, pseudoKey, type Pseudo } from '../lexer/selector/pseudos.js';
import { namespaceBarIndex } from '../lexer/selector/qualified-name.js';
import { wordsOf } from '../lexer/selector/simple-arguments.js';
import type { Limits } from '../tokenizer/limits.js';
import { readSelector, type SelectorInput } from './read-selector.js';

/** The number of IDs; of classes, attributes and pseudo-classes; and of types and pseudo-elements. */
export type Specificity = [number, number, number];

/** The options of `specificity`. */
export interface SpecificityOptions extends Limits {
  /** What `&` counts as: the specificity of the parent rule's selector list. Default: zero. */
  parent?: Readonly<Specificity> | undefined;
}

/** Negative if `a` is less specific than `b`, zero if they are equal, and positive otherwise. */
export function compareSpecificity(a: Readonly<Specificity>, b: Readonly<Specificity>): number {
  return a[0] - b[0] || a[1] - b[1] || a[2] - b[2];
}

type Parent = SpecificityOptions['parent'];

function addTo(total: Specificity, part: Readonly<Specificity>): void {
  total[0] += part[0];
  total[1] += part[1];
  total[2] += part[2];
}

function addHighest(total: Specificity, selectors: Iterable<CssNode>, place: Place, parent: Parent): void {
  let highest: Specificity = [0, 0, 0];
  for (const selector of selectors) {
    const own: Specificity = [0, 0, 0];
    add(own, selector, place, parent);
    if (compareSpecificity(own, highest) > 0) highest = own;
  }
  addTo(total, highest);
}

function addPseudo(total: Specificity, node: Pseudo, place: Place, parent: Parent): void {
  const column = isPseudoElement(node) ? 2 : 1;
  const key = pseudoKey(node);
  const kind = argumentKindOf(key);
  if (kind === undefined) {
    total[column]++;
    return;
  }
  const [argument] = node.children!;
  const inner = placeWithin(place, key, kind);
  if (kind === 'forgivingSelectors') {
    if (key === 'where()' || argument?.type !== 'SelectorList') return;
    const kept = [...argument.children].filter((selector) => isKeptArgument(selector, inner));
    addHighest(total, kept, inner, parent);
  } else if (kind === 'transitionName') {
    // https://drafts.csswg.org/css-view-transitions-2/#pseudo-element-class-additions
    const words = wordsOf(node.children!);
    if (words.length !== 1 || words[0].text !== '*') total[column]++;
  } else {
    if (kind !== 'selectors' && kind !== 'relativeSelectors') total[column]++;
    if (argument && kind !== 'compounds' && kind !== 'cueSelectors') add(total, argument, inner, parent);
  }
}

function add(total: Specificity, node: CssNode, place: Place, parent: Parent): void {
  switch (node.type) {
    case 'SelectorList':
      return addHighest(total, node.children, place, parent);
    case 'Selector':
      for (const child of node.children) add(total, child, place, parent);
      return;
    case 'IdSelector':
      total[0]++;
      return;
    case 'ClassSelector':
    case 'AttributeSelector':
      total[1]++;
      return;
    case 'TypeSelector':
      if (node.name[namespaceBarIndex(node.name) + 1] !== '*') total[2]++;
      return;
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      return addPseudo(total, node, place, parent);
    case 'Nth':
      if (node.selector) add(total, node.selector, place, parent);
      return;
    case 'NestingSelector':
      if (parent) addTo(total, parent);
  }
}

/**
 * The specificity of a selector, or the highest in a list. Text that cannot be parsed throws a `SelectorError`.
 * https://drafts.csswg.org/selectors-4/#specificity-rules
 *
 * @example
 * specificity('#menu a:not(.current)'); // [1, 1, 1]
 */
export function specificity(selector: SelectorInput, options?: SpecificityOptions): Specificity {
  const total: Specificity = [0, 0, 0];
  add(total, readSelector(selector, options), topLevel(options ?? {}), options?.parent);
  return total;
}
