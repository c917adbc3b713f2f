import { lookup } from '../../ast/lookup.js';
import type { CssNode, PseudoClassSelector, PseudoElementSelector } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import type { FeatureVisitor } from './feature-visitor.js';
import { isKnown } from './table.js';

const combinatorFeatures: Readonly<Record<string, string>> = {
  ' ': 'selector.descendant',
  '>': 'selector.child',
  '+': 'selector.next-sibling',
  '~': 'selector.subsequent-sibling',
};

/** Whether the argument of a `:not()` is more than Selectors 3 allows: one simple selector, itself no `:not()`. */
export function isNegatedList(node: PseudoClassSelector | PseudoElementSelector): boolean {
  const list = node.children?.first;
  if (list?.type !== 'SelectorList') return false;
  const selector = list.children.first;
  if (list.children.head !== list.children.tail || selector?.type !== 'Selector') return true;
  const simple = selector.children.first;
  const isNot = simple?.type === 'PseudoClassSelector' && canonicalName(simple.name) === 'not';
  return isNot || selector.children.head !== selector.children.tail;
}

function visitPseudo(node: PseudoClassSelector | PseudoElementSelector, visit: FeatureVisitor): void {
  const name = canonicalName(node.name);
  visit(`selector.${name}`, node);
  const { children } = node;
  if (children === null) return;
  if (isKnown(`selector.${name}.arguments`)) visit(`selector.${name}.arguments`, node);
  if (name === 'not' && isNegatedList(node)) visit('selector.not.selector_list', node);
  if (name === 'lang' && children.some((child) => child.type !== 'Identifier')) {
    visit('selector.lang.argument_list', node);
  }
  children.forEach((child) => {
    if (child.type !== 'Nth') return featuresOfSelector(child, visit);
    if (child.selector === null) return;
    visit(`selector.${name}.of_syntax`, node);
    featuresOfSelector(child.selector, visit);
  });
}

/** No browser reads a prefix that no `@namespace` declares, and the selector alone does not show whether one does. */
function visitNamespace(name: string, node: CssNode, visit: FeatureVisitor): void {
  if (name.indexOf('|') > 0 && !name.startsWith('*|')) visit('selector.unknown', node);
}

/** Visits the features that a browser must have to understand a selector, a list of them or a part of one. */
export function featuresOfSelector(node: CssNode, visit: FeatureVisitor): void {
  switch (node.type) {
    case 'SelectorList':
    case 'Selector':
      for (let item = node.children.head; item !== null; item = item.next) featuresOfSelector(item.data, visit);
      break;
    case 'PseudoClassSelector':
    case 'PseudoElementSelector':
      visitPseudo(node, visit);
      break;
    case 'Combinator':
      visit(lookup(combinatorFeatures, node.name) ?? 'selector.unknown', node);
      break;
    case 'NestingSelector':
      visit('selector.nesting', node);
      break;
    case 'TypeSelector':
      visitNamespace(node.name, node, visit);
      break;
    case 'AttributeSelector':
      visitNamespace(node.name.name, node, visit);
      if (node.flags === null) break;
      visit(`selector.attribute.case_${canonicalName(node.flags) === 'i' ? 'in' : ''}sensitive_modifier`, node);
  }
}
