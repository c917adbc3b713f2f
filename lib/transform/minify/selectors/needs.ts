// A browser drops a whole rule for one selector that it cannot read. So two lists are joined only if a browser that
// reads one reads the other.
import { universalPseudos } from '../../../../data/minify/spellings.js';
import type { CssNode, Selector } from '../../../ast/nodes.generated.js';
import { checkSelectorList } from '../../../lexer/selector/check-selector-list.js';
import { isPseudoElement } from '../../../lexer/selector/pseudos.js';
import { vendorPrefix } from '../../../ast/names.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { isNegatedList } from '../../targets/selector-features.js';
import type { Browsers } from '../browsers.js';
import { print } from '../nodes.js';

let universal: Set<string> | undefined;

function addPseudo(node: CssNode & { type: `Pseudo${string}` }, needs: Set<string>): void {
  const name = (node.type === 'PseudoClassSelector' ? ':' : '::') + asciiLowerCase(node.name);
  const argument = node.children?.first ?? null;
  if (!(universal ??= new Set(universalPseudos.split(' '))).has(node.children ? `${name}()` : name)) {
    needs.add(name);
  }
  if (name === ':not' && isNegatedList(node)) needs.add(':not(list)');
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
  let tail = '';
  for (const node of selector.children) {
    if (tail !== '') needs.add((tail += print(node)));
    if (node.type === 'PseudoClassSelector' || node.type === 'PseudoElementSelector') {
      addPseudo(node, needs);
      if (tail === '' && isPseudoElement(node)) tail = print(node);
    } else if (node.type === 'AttributeSelector') {
      if (node.flags) needs.add(`[${node.flags}]`);
      if (node.name.name.includes('|')) needs.add(node.name.name);
    } else if (
      node.type === 'TypeSelector' ? node.name.includes('|') : node.type === 'Combinator' && node.name.length > 1
    ) {
      needs.add(print(node));
    } else if (node.type === 'NestingSelector') {
      needs.add('&');
    }
  }
}

/** Whether the only fault that the check finds is a vendor's pseudo, which `needs` then names. */
function isWellFormed(selector: Selector, nested: boolean): boolean {
  const error = checkSelectorList(selector, { nested });
  if (error === null) return true;
  const { node, kind } = error;
  return (
    kind.startsWith('unknown-pseudo') &&
    node === selector.children.last &&
    node !== null &&
    'name' in node &&
    typeof node.name === 'string' &&
    vendorPrefix(node.name) !== ''
  );
}

/** What a browser needs to read all of these selectors, as a key. Null if one is invalid. */
export function needsOf(selectors: readonly Selector[], isNested: boolean, browsers: Browsers): string | null {
  const needs = new Set<string>();
  for (const selector of selectors) {
    if (!isWellFormed(selector, isNested)) return null;
    if (!browsers.readsSelector(selector)) addNeeds(selector, needs);
  }
  if (isNested) needs.delete('&');
  return [...needs].sort().join(' ');
}
