import { DIRECTIONLESS_ELEMENTS } from '../../../data/html.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import { inherited, type Tree, type TreeNode } from '../tree.js';
import { appliesToInput, inputType } from './forms.js';

const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';

function ownLanguage(tree: Tree, element: TreeNode): string | undefined {
  for (const { localName, namespaceURI, value } of tree.adapter.attributes?.(element) ?? []) {
    if (localName === 'lang' && namespaceURI === XML_NAMESPACE) return value;
  }
  return (
    (tree.mode === 'xml' ? tree.attribute(element, 'xml:lang') : null) ?? tree.attribute(element, 'lang') ?? undefined
  );
}

/** https://html.spec.whatwg.org/#language */
export function languageOf(tree: Tree, element: TreeNode): string {
  return inherited(tree, element, ownLanguage, '');
}

/** Extended filtering. https://www.rfc-editor.org/rfc/rfc4647#section-3.3.2 */
export function languageTest(range: string): (language: string) => boolean {
  const [primary, ...rest] = asciiLowerCase(range).split('-');
  const wanted = rest.filter((subtag) => subtag !== '*');
  return (language) => {
    if (language === '' || range === '') return language === range;
    const [first, ...subtags] = asciiLowerCase(language).split('-');
    let found = 0;
    for (const subtag of subtags) {
      if (subtag === wanted[found]) found++;
      else if (subtag.length === 1) break;
    }
    return (primary === '*' || primary === first) && found === wanted.length;
  };
}

type Direction = 'ltr' | 'rtl';

/** JavaScript cannot ask for a character's bidirectional type, so letters and direction marks stand for the strong ones. */
function directionOfText(text: string): Direction | undefined {
  const strong = /[\p{L}\u200e\u200f]/u.exec(text)?.[0];
  if (strong === undefined) return undefined;
  // The blocks that Unicode keeps for right-to-left scripts.
  return /[\u0590-\u08ff\u200f\ufb1d-\ufdff\ufe70-\ufeff\u{10800}-\u{10fff}\u{1e800}-\u{1efff}]/u.test(strong)
    ? 'rtl'
    : 'ltr';
}

function dirAttribute(tree: Tree, element: TreeNode): Direction | 'auto' | null {
  const value = tree.htmlName(element) === '' ? null : tree.keyword(element, 'dir');
  return value === 'ltr' || value === 'rtl' || value === 'auto' ? value : null;
}

/** https://html.spec.whatwg.org/#auto-directionality */
function autoDirection(tree: Tree, element: TreeNode): Direction | undefined {
  if (appliesToInput(tree, element, 'placeholder')) return directionOfText(tree.attribute(element, 'value') ?? '');
  const pending = tree.nodes(element).reverse();
  for (let node; (node = pending.pop()) !== undefined;) {
    if (!tree.isElement(node)) {
      const direction = directionOfText(tree.adapter.text?.(node) ?? '');
      if (direction) return direction;
    } else if (!DIRECTIONLESS_ELEMENTS.includes(tree.htmlName(node)) && dirAttribute(tree, node) === null) {
      for (const child of tree.nodes(node).reverse()) pending.push(child);
    }
  }
  return undefined;
}

function ownDirection(tree: Tree, element: TreeNode): Direction | undefined {
  const value = dirAttribute(tree, element) ?? (tree.htmlName(element) === 'bdi' ? 'auto' : null);
  if (value === 'auto') return autoDirection(tree, element) ?? 'ltr';
  return value ?? (inputType(tree, element) === 'tel' ? 'ltr' : undefined);
}

/** https://html.spec.whatwg.org/#the-directionality */
export function directionOf(tree: Tree, element: TreeNode): Direction {
  return inherited<Direction>(tree, element, ownDirection, 'ltr');
}
