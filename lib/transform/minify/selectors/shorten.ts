import { featurelessPseudos, firstPseudos } from '../../../../data/minify/spellings.js';
import { encodeIdent } from '../../../ast/escapes.js';
import type { List, ListItem } from '../../../ast/list.js';
import { lookup } from '../../../ast/lookup.js';
import type { AttributeSelector, CssNode, Nth, PseudoClassSelector, Selector } from '../../../ast/nodes.generated.js';
import { isPseudoElement, mayHaveOneColon } from '../../../lexer/selector/pseudos.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { identifier, keywordOf, print, someDeep } from '../nodes.js';

type Link = ListItem<CssNode> | null;

/** `[type="text"]` → `[type=text]`. */
function unquote(node: AttributeSelector): void {
  if (node.value?.type !== 'String' || node.value.value === '' || node.value.value.startsWith('--')) return;
  const { value } = node.value;
  const name = encodeIdent(value);
  // A hex escape ends in a space, and saves nothing.
  const isShorter = name === value || (name.length === value.length + 1 && !value.endsWith(' ') && value !== '-');
  if (isShorter) node.value = { type: 'Identifier', loc: node.value.loc, name };
}

/** `even` → `2n`, `2n+1` → `odd`, `0n+3` → `3`. */
function shortenNth(node: Nth): void {
  const { nth } = node;
  if (nth.type === 'Identifier') {
    if (keywordOf(nth) === 'even') node.nth = { type: 'AnPlusB', loc: nth.loc, a: '2', b: null };
  } else if (nth.a === '2' && nth.b === '1') {
    node.nth = identifier('odd') as Nth['nth'];
  } else if (nth.a === '0') {
    node.nth = { ...nth, a: null, b: nth.b ?? '0' };
  } else if (nth.a !== null && nth.b === '0') {
    node.nth = { ...nth, b: null };
  }
}

function shortenArguments(node: PseudoClassSelector, hasNamespace: boolean): void {
  const argument = node.children?.first;
  if (argument?.type === 'Nth') {
    shortenNth(argument);
    const { nth, selector } = argument;
    const first = lookup(firstPseudos, asciiLowerCase(node.name));
    if (first !== undefined && !selector && nth.type === 'AnPlusB' && nth.a === null && nth.b === '1') {
      [node.name, node.children] = [first, null];
    }
  } else if (argument?.type === 'SelectorList') {
    for (const each of argument.children) if (each.type === 'Selector') shortenParts(each.children, hasNamespace);
  }
}

/** Whether the rest of a compound selector means the same without the `*` before it. */
function impliesUniversal(rest: Link): boolean {
  if (rest === null || rest.data.type === 'Combinator') return false;
  for (let item: Link = rest; item !== null && item.data.type !== 'Combinator'; item = item.next) {
    const node = item.data;
    if (node.type === 'NestingSelector' || node.type === 'TypeSelector') return false;
    if (node.type !== 'PseudoClassSelector' || !featurelessPseudos.includes(asciiLowerCase(node.name))) continue;
    if (node.children === null || node.name.startsWith('host') || someDeep(node.children, mayMatchHost)) return false;
  }
  return true;
}

function mayMatchHost(node: CssNode): boolean {
  const name = node.type === 'PseudoClassSelector' ? asciiLowerCase(node.name) : '';
  return node.type === 'NestingSelector' || name === 'scope' || name.startsWith('host');
}

/** The parts of `:is(.a[b])`, which mean the same without it. Anything that could be invalid needs its forgiveness. */
function plainArgument({ name, children }: PseudoClassSelector): List<CssNode> | null {
  const list = name === 'is' ? children?.first : null;
  const only = list?.type === 'SelectorList' && list.children.head === list.children.tail ? list.children.first : null;
  if (only?.type !== 'Selector') return null;
  const isPlain = (node: CssNode): boolean =>
    node.type === 'ClassSelector' ||
    (node.type === 'AttributeSelector' && !node.flags && !node.name.name.includes('|'));
  return only.children.some((node) => !isPlain(node)) ? null : only.children;
}

function shortenParts(parts: List<CssNode>, hasNamespace: boolean): void {
  let followsPseudoElement = false;
  for (let item = parts.head, next: Link; item !== null; item = next) {
    const node = item.data;
    next = item.next;
    if (node.type === 'AttributeSelector') {
      unquote(node);
    } else if (node.type === 'TypeSelector') {
      const startsCompound = item.prev === null || item.prev.data.type === 'Combinator';
      if (node.name === '*' && !hasNamespace && startsCompound && impliesUniversal(next)) parts.remove(item);
    } else if (node.type === 'PseudoElementSelector') {
      const name = asciiLowerCase(node.name);
      if (!followsPseudoElement && node.children === null && mayHaveOneColon(name)) {
        item.data = { type: 'PseudoClassSelector', loc: node.loc, name, children: null };
      }
      followsPseudoElement = true;
    } else if (node.type === 'PseudoClassSelector') {
      followsPseudoElement ||= isPseudoElement(node);
      if (node.children === null) continue;
      shortenArguments(node, hasNamespace);
      const plain =
        followsPseudoElement || hasNamespace || next?.data.type === 'TypeSelector' ? null : plainArgument(node);
      if (plain !== null) parts.replace(item, plain.copy());
    }
  }
}

/** `& > .a` → `> .a`. Before a type selector the `&` stays, as the first browsers with nesting need it. */
function dropImpliedParent({ children }: Selector): void {
  const { head } = children;
  const combinator = head?.data.type === 'NestingSelector' ? head.next : null;
  if (!head || combinator?.data.type !== 'Combinator' || combinator.next === null) return;
  const isDescendant = combinator.data.name === ' ';
  const { type } = combinator.next.data;
  if (type === 'Combinator' || (isDescendant && type === 'TypeSelector')) return;
  for (let item: Link = combinator.next; item !== null; item = item.next) {
    if (item.data.type !== 'ClassSelector' && print(item.data).includes('&')) return;
  }
  children.remove(head);
  if (isDescendant) children.remove(combinator);
}

/** Shortens a selector in place. It matches the same elements, with the same specificity. */
export function shortenSelector(selector: Selector, isInStyleRule: boolean, hasNamespace: boolean): void {
  shortenParts(selector.children, hasNamespace);
  if (isInStyleRule) dropImpliedParent(selector);
}
