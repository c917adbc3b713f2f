// A browser drops a whole rule for one selector that it cannot read. So two lists are joined only if a browser that
// reads one reads the other.
import { universalPseudos } from '../../../../data/minify/spellings.js';
import { isPseudo } from '../../../ast/node-kinds.js';
import type { CssNode, PseudoClassSelector, PseudoElementSelector, Selector } from '../../../ast/nodes.generated.js';
import { checkSelectorList } from '../../../lexer/selector/check-selector-list.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import { vendorPrefix } from '../../../ast/names.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { isNegatedList } from '../../targets/selector-features.js';
import type { Browsers } from '../browsers.js';
import { print } from '../nodes.js';

let universal: Set<string> | undefined;

type Pseudo = PseudoClassSelector | PseudoElementSelector;

function nameOf({ type, name, children }: Pseudo): string {
  return `${type === 'PseudoClassSelector' ? ':' : '::'}${asciiLowerCase(name)}${children ? '()' : ''}`;
}

export const isUniversalPseudo = (node: Pseudo): boolean =>
  (universal ??= new Set(universalPseudos.split(' '))).has(nameOf(node));

function addPseudo(node: Pseudo, needs: Set<string>): void {
  const argument = node.children?.first;
  if (!isUniversalPseudo(node)) needs.add(nameOf(node));
  if (nameOf(node) === ':not()' && isNegatedList(node)) needs.add(':not(list)');
  if (argument?.type === 'SelectorList') {
    for (const each of argument.children) addNeeds(each, needs);
  } else if (node.children && (argument?.type !== 'Nth' || argument.selector)) {
    needs.add(print(node));
  }
}

function addNeeds(selector: CssNode, needs: Set<string>): void {
  if (selector.type !== 'Selector') {
    needs.add(print(selector));
    return;
  }
  // What may follow a pseudo-element differs between browsers.
  const tail: CssNode[] = [];
  for (const node of selector.children) {
    if (tail.length > 0 || (isPseudo(node) && isPseudoElement(node))) tail.push(node);
    if (isPseudo(node)) addPseudo(node, needs);
    else if (node.type === 'NestingSelector') needs.add('&');
    else if (node.type === 'Combinator' && node.name.length > 1) needs.add(node.name);
    else if (node.type === 'TypeSelector' && node.name.includes('|')) needs.add(node.name);
    else if (node.type === 'AttributeSelector' && node.name.name.includes('|')) needs.add(print(node));
    else if (node.type === 'AttributeSelector' && node.flags) needs.add(`[${node.flags}]`);
  }
  if (tail.length > 1) needs.add(tail.map(print).join(''));
}

/** Whether the only fault that the check finds is a vendor's pseudo, which `needs` then names. */
function isWellFormed(selector: Selector, nested: boolean): boolean {
  const error = checkSelectorList(selector, { nested });
  if (error === null) return true;
  const { node, kind } = error;
  const isLast = node !== null && node === selector.children.last;
  return isLast && kind.startsWith('unknown-pseudo') && isPseudo(node) && vendorPrefix(node.name) !== '';
}

/** Classes with a combinator between some, as most selectors are, need no check. */
function isPlain({ children }: Selector): boolean {
  for (let item = children.head; item !== null; item = item.next) {
    const { data: node, prev, next } = item;
    const joins =
      node.type === 'Combinator' && node.name.length === 1 && prev?.data.type === 'ClassSelector' && next !== null;
    if (node.type !== 'ClassSelector' && !joins) return false;
  }
  return true;
}

/** What a browser needs to read all of these selectors, as a key. Null if one is invalid. */
export function needsOf(selectors: readonly Selector[], isNested: boolean, browsers: Browsers): string | null {
  if (selectors.every(isPlain)) return '';
  const needs = new Set<string>();
  for (const selector of selectors) {
    if (isPlain(selector)) continue;
    if (!isWellFormed(selector, isNested)) return null;
    if (!browsers.readsSelector(selector)) addNeeds(selector, needs);
  }
  if (isNested) needs.delete('&');
  return [...needs].sort().join(' ');
}
