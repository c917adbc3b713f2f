import { decodeIdent } from '../../ast/escapes.js';
import type { AttributeSelector, CssNode, CssNodePlain, Selector } from '../../ast/nodes.generated.js';
import { codeAt, isIdentifierStart } from '../../tokenizer/char-code.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { checkPseudo, isLogical } from './check-pseudo.js';
import { parseSelectors } from './parse-selectors.js';
import { topLevel, type CheckSelectorOptions, type Place } from './place.js';
import { isPseudoElement, mayFollow, pseudoKey } from './pseudos.js';
import { namespaceBarIndex } from './qualified-name.js';
import { SelectorError } from './selector-error.js';

export type { CheckSelectorOptions };

const COMBINATORS = [' ', '>', '+', '~', '||'];

function checkPrefix(name: string, node: CssNode, { namespaces }: CheckSelectorOptions): SelectorError | null {
  const bar = namespaces ? namespaceBarIndex(name) : -1;
  if (bar <= 0 || name[0] === '*') return null;
  const prefix = name.slice(0, bar);
  if (namespaces!.has(decodeIdent(prefix))) return null;
  return new SelectorError('unknown-namespace', `The namespace prefix \`${prefix}\` is not declared`, node);
}

function checkAttribute(node: AttributeSelector, options: CheckSelectorOptions): SelectorError | null {
  const flag = node.flags ? canonicalName(node.flags) : null;
  if (flag !== null && (!node.matcher || (flag !== 'i' && flag !== 's'))) {
    return new SelectorError('syntax', 'An attribute selector takes only the flag `i` or `s`, after a value', node);
  }
  return checkPrefix(node.name.name, node, options);
}

function checkSimple(node: CssNode, startsCompound: boolean, options: CheckSelectorOptions): SelectorError | null {
  switch (node.type) {
    case 'ClassSelector':
    case 'NestingSelector':
      return null;
    case 'TypeSelector':
      if (startsCompound) return checkPrefix(node.name, node, options);
      if (node.name.startsWith('-') || node.name.startsWith('_')) {
        return new SelectorError(
          'misplaced',
          `CSS cannot add the suffix \`${node.name}\` to a selector, as Sass can`,
          node,
        );
      }
      return new SelectorError('misplaced', `\`${node.name}\` must come first in its compound selector`, node);
    case 'IdSelector': {
      const { name } = node;
      if (isIdentifierStart(codeAt(name, 0), codeAt(name, 1), codeAt(name, 2))) return null;
      return new SelectorError('syntax', `\`#${name}\` is not an identifier: escape its first character`, node);
    }
    case 'AttributeSelector':
      return checkAttribute(node, options);
    default:
      return new SelectorError('syntax', 'Selector is expected', node);
  }
}

function combinatorFault(name: string, previous: CssNode | null, place: Place): string | null {
  if (!COMBINATORS.includes(name)) return `Unknown combinator \`${name}\``;
  if (place.isCompound) return `A combinator is not allowed in \`${place.within}\``;
  if (previous === null) return place.isRelative ? null : `A selector cannot start with \`${name}\` here`;
  return previous.type === 'Combinator' ? `\`${name}\` cannot follow another combinator` : null;
}

function checkComplex(selector: Selector, place: Place): SelectorError | null {
  let { owner } = place;
  let previous: CssNode | null = null;
  for (const node of selector.children) {
    let error: SelectorError | null;
    if (node.type === 'PseudoClassSelector' || node.type === 'PseudoElementSelector') {
      const key = pseudoKey(node);
      const isElement = isPseudoElement(node);
      error = checkPseudo(node, key, owner === place.owner ? place : { ...place, owner }, checkList);
      if (error === null && isElement && place.within !== null) {
        error = new SelectorError('misplaced', `A pseudo-element is not allowed in \`${place.within}\``, node);
      } else if (error === null && owner !== null && !isLogical(key) && !mayFollow(owner, key, isElement)) {
        error = new SelectorError(
          'misplaced',
          `\`${isElement ? '::' : ':'}${key}\` cannot follow \`::${owner}\``,
          node,
        );
      }
      if (isElement) owner = key;
    } else if (owner !== null) {
      // A descendant combinator has no position, so the blame goes to what stands before it.
      if (node.type === 'Combinator' && node.name === ' ') {
        return new SelectorError('misplaced', `\`::${owner}\` must end its selector`, previous);
      }
      error = new SelectorError('misplaced', `Only a pseudo-class or pseudo-element can follow \`::${owner}\``, node);
    } else if (node.type === 'Combinator') {
      const fault = combinatorFault(node.name, previous, place);
      error = fault === null ? null : new SelectorError('syntax', fault, node, node.loc ?? selector.loc);
    } else {
      error = checkSimple(node, previous === null || previous.type === 'Combinator', place.options);
    }
    if (error !== null) return error;
    previous = node;
  }
  if (previous === null) return new SelectorError('syntax', 'Selector is expected', selector);
  if (previous.type !== 'Combinator') return null;
  return new SelectorError('syntax', `A selector cannot end with \`${previous.name}\``, previous);
}

function checkList(node: CssNode, place: Place): SelectorError | null {
  if (node.type === 'Selector') return checkComplex(node, place);
  if (node.type === 'Raw') {
    const parsed = parseSelectors(node, place.options);
    return parsed instanceof SelectorError ? parsed : checkList(parsed, place);
  }
  let isEmpty = true;
  for (const selector of node.type === 'SelectorList' ? node.children : []) {
    const error = checkList(selector, place);
    if (error !== null) return error;
    isEmpty = false;
  }
  return isEmpty ? new SelectorError('syntax', 'Selector is expected', node) : null;
}

/** Whether a forgiving list keeps this argument, which stands at `place`. */
export function isKeptArgument(argument: CssNode, place: Place): boolean {
  return argument.type === 'Selector' && checkComplex(argument, place) === null;
}

/**
 * The first fault for which a browser would drop a rule with this selector list, or null.
 * https://drafts.csswg.org/selectors-4/#invalid
 */
export function checkSelectorList(
  selectorList: string | CssNode | CssNodePlain,
  options: CheckSelectorOptions = {},
): SelectorError | null {
  const node = typeof selectorList === 'string' ? parseSelectors(selectorList, options) : (selectorList as CssNode);
  return node instanceof SelectorError ? node : checkList(node, topLevel(options));
}
