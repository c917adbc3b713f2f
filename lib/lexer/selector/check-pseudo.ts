import type { CssNode } from '../../ast/nodes.generated.js';
import { parseSelectors } from './parse-selectors.js';
import { placeWithin, type Place } from './place.js';
import { argumentKindOf, pseudoClassNames, pseudoElementNames, type ArgumentKind, type Pseudo } from './pseudos.js';
import { SelectorError } from './selector-error.js';
import { simpleArguments, wordsOf } from './simple-arguments.js';

type CheckList = (node: CssNode, place: Place) => SelectorError | null;

/** Whether the pseudo-class is allowed wherever its arguments are. https://drafts.csswg.org/selectors-4/#logical-combination */
export function isLogical(key: string): boolean {
  const kind = argumentKindOf(key);
  return kind === 'forgivingSelectors' || kind === 'selectors';
}

const spelled = (node: Pseudo, key: string): string => (node.type === 'PseudoElementSelector' ? '::' : ':') + key;

function unknownPseudo(node: Pseudo, key: string, known: ReadonlySet<string>): SelectorError {
  const name = spelled(node, key);
  if (known.has(`${key}()`)) return new SelectorError('invalid-argument', `\`${name}()\` needs an argument`, node);
  if (node.children && known.has(key.slice(0, -2))) {
    return new SelectorError('invalid-argument', `\`${name.slice(0, -2)}\` takes no argument`, node);
  }
  const what = node.type === 'PseudoElementSelector' ? 'pseudo-element' : 'pseudo-class';
  return new SelectorError(`unknown-${what}`, `Unknown ${what} \`${name}\``, node);
}

function reportForgiven(list: CssNode | undefined, place: Place, checkList: CheckList): void {
  const { onForgiven } = place.options;
  if (onForgiven === undefined || list?.type !== 'SelectorList') return;
  for (const selector of list.children) {
    const error = checkList(selector, place);
    if (error !== null) onForgiven(error);
  }
}

function checkArgument(node: Pseudo, kind: ArgumentKind, place: Place, checkList: CheckList): SelectorError | null {
  const invalid = (expected: string): SelectorError =>
    new SelectorError('invalid-argument', `\`${place.within}\` takes ${expected}`, node);
  const simple = simpleArguments[kind];
  if (simple !== undefined) {
    const words = wordsOf(node.children!);
    return words.length > 0 && simple[1](words) ? null : invalid(simple[0]);
  }
  const [argument] = node.children!;
  if (kind === 'forgivingSelectors') {
    reportForgiven(argument, place, checkList);
    return null;
  }
  if (kind !== 'nth' && kind !== 'nthOf') return argument ? checkList(argument, place) : invalid('a selector');
  const nth = argument?.type === 'Raw' ? parseSelectors(argument, place.options, 'nth') : argument;
  if (nth instanceof SelectorError || nth?.type !== 'Nth') return invalid('An+B, such as `2n+1` or `odd`');
  if (!nth.selector) return null;
  return kind === 'nthOf' ? checkList(nth.selector, place) : invalid('no `of` selector');
}

/** Checks a pseudo's name and its argument. */
export function checkPseudo(node: Pseudo, key: string, place: Place, checkList: CheckList): SelectorError | null {
  const hasTwoColons = node.type === 'PseudoElementSelector';
  const known = hasTwoColons ? pseudoElementNames() : pseudoClassNames();
  if (!known.has(key)) {
    return hasTwoColons && !node.children && key.startsWith('-webkit-') ? null : unknownPseudo(node, key, known);
  }
  const kind = node.children ? argumentKindOf(key) : undefined;
  if (kind === undefined) return null;
  if (kind === 'relativeSelectors' && !place.allowsHas) {
    return new SelectorError('misplaced', `\`:has()\` is not allowed in this \`${place.within}\``, node);
  }
  return checkArgument(node, kind, placeWithin(place, spelled(node, key), kind), checkList);
}
