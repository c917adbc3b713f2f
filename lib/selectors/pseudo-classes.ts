import { decodeIdent, encodeIdent } from '../ast/escapes.js';
import type { CssNode, Nth, PseudoClassSelector } from '../ast/nodes.generated.js';
import { isKeptArgument } from '../lexer/selector/check-selector-list.js';
import { parseSelectors } from '../lexer/selector/parse-selectors.js';
import { placeWithin } from '../lexer/selector/place.js';
import { argumentKindOf, isPseudoElement, pseudoKey } from '../lexer/selector/pseudos.js';
import { wordsOf } from '../lexer/selector/simple-arguments.js';
import { directionOf, languageOf, languageTest } from './html/language.js';
import { hasState, headingLevel } from './html/states.js';
import { columnPositions } from './html/tables.js';
import { counter, positionOfType, positionTest } from './nth.js';
import { always, anyOf, never, type Query } from './query.js';
import type { Test, Tree, TreeNode } from './tree.js';

/** Compiles one complex selector of a pseudo-class's argument. */
type Compile = (selector: CssNode, query: Query) => Test;

const isFirstOfType = (tree: Tree, element: TreeNode): boolean => positionOfType(tree, element, false) === 1;
const isLastOfType = (tree: Tree, element: TreeNode): boolean => positionOfType(tree, element, true) === 1;

/** https://drafts.csswg.org/selectors-4/#structural-pseudos */
const structural = /* @__PURE__ */ new Map<string, (tree: Tree, element: TreeNode) => boolean>([
  ['empty', (tree, element) => !tree.nodes(element).some((node) => tree.isElement(node) || tree.adapter.text?.(node))],
  ['first-child', (tree, element) => tree.previous(element) === null],
  ['last-child', (tree, element) => tree.next(element) === null],
  ['only-child', (tree, element) => tree.previous(element) === null && tree.next(element) === null],
  ['first-of-type', isFirstOfType],
  ['last-of-type', isLastOfType],
  ['only-of-type', (tree, element) => isFirstOfType(tree, element) && isLastOfType(tree, element)],
]);

function listTest(selectors: Iterable<CssNode>, query: Query, compile: Compile): Test {
  return anyOf([...selectors].map((selector) => compile(selector, query)));
}

function nthTest(key: string, argument: CssNode, query: Query, compile: Compile): Test {
  const { tree } = query;
  const nth = (argument.type === 'Raw' ? parseSelectors(argument, query.place.options, 'nth') : argument) as Nth;
  const accepts = positionTest(nth);
  const fromEnd = key.startsWith('nth-last-');
  if (key.endsWith('-of-type()')) return (element) => accepts(positionOfType(tree, element, fromEnd));
  if (key.endsWith('-col()')) return (element) => columnPositions(tree, element, fromEnd).some(accepts);
  const counts = nth.selector ? listTest(nth.selector.children, query, compile) : always;
  const before = fromEnd ? tree.next : tree.previous;
  const total = counter(before, counts);
  // `counts` is asked once for each element, or nested `of` selectors would take exponential time.
  return (element) => {
    const position = total(element);
    if (!accepts(position)) return false;
    const previous = before(element);
    return position > (previous === null ? 0 : total(previous));
  };
}

function languagesTest(nodes: CssNode[], tree: Tree): Test {
  const ranges = nodes.flatMap((node) =>
    node.type === 'String' ? node.value : node.type === 'Identifier' ? decodeIdent(node.name) : [],
  );
  const tests = ranges.map(languageTest);
  return (element) => tests.some((test) => test(languageOf(tree, element)));
}

function functionalTest(node: PseudoClassSelector, key: string, outer: Query, compile: Compile): Test {
  const kind = argumentKindOf(key);
  if (kind === undefined || key === 'current()') return never;
  const query = { ...outer, place: placeWithin(outer.place, key, kind) };
  const { tree, place } = query;
  const nodes = [...node.children!];
  const selectors = nodes[0]?.type === 'SelectorList' ? [...nodes[0].children] : [];
  switch (kind) {
    case 'forgivingSelectors': {
      const kept = selectors.filter((selector) => isKeptArgument(selector, place));
      return listTest(kept, query, compile);
    }
    case 'selectors':
    case 'compounds':
    case 'relativeSelectors': {
      const test = listTest(selectors, query, compile);
      return key === 'not()' ? (element) => !test(element) : test;
    }
    case 'nth':
    case 'nthOf':
      return nthTest(key, nodes[0], query, compile);
    case 'languages':
      return languagesTest(nodes, tree);
    case 'integers': {
      const levels = wordsOf(nodes).map(({ text }) => Number(text));
      return (element) => levels.some((level) => level > 0 && level === headingLevel(tree, element));
    }
    case 'name': {
      const [{ text, written }] = wordsOf(nodes);
      if (key === 'dir()') return (element) => directionOf(tree, element) === text;
      const state = `${key.slice(0, -1)}${encodeIdent(decodeIdent(written))})`;
      return (element) => hasState(tree, element, state);
    }
    default:
      return never;
  }
}

/** The node has passed `checkSelectorList`. */
export function pseudoClassTest(node: PseudoClassSelector, query: Query, compile: Compile): Test {
  const { tree } = query;
  const key = pseudoKey(node);
  if (node.children) return functionalTest(node, key, query, compile);
  if (key === 'scope') return query.isScope;
  if (isPseudoElement(node)) return never;
  const test = structural.get(key);
  return test ? (element) => test(tree, element) : (element) => hasState(tree, element, key);
}
