import { keywordOf } from '../../../ast/node-kinds.js';
import type { CssNode, PseudoClassSelector } from '../../../ast/nodes.generated.js';
import { needs, type Scope } from '../scope.js';
import { padding } from './padding.js';
import { parseParts, pseudoClassOf, replaceSimple, someSimple, type Parts } from './parts.js';

/** Selectors cannot ask for the nearest ancestor, so the changes of direction are spelled out to this depth. */
const DIRECTION_CHANGES = 4;

/** The elements inside `ancestors` and one more change of direction, unless it changes back again. */
function within(ancestors: readonly string[]): string {
  const path = [...ancestors, ancestors.length % 2 === 0 ? '[dir=rtl]' : '[dir=ltr]'];
  const inside = `:where(${path.join(' ')},${path.join(' ')} *)`;
  return path.length === DIRECTION_CHANGES ? inside : `${inside}:not(${within(path)})`;
}

/** A selector with no specificity for the elements to which `dir` attributes give a direction. */
export const directionSelector = (direction: string): string =>
  direction === 'rtl' ? within([]) : `:not(${within([])})`;

/** Whether the targets can read a `directionSelector`. */
export const canSelectDirection = ({ support }: Scope): boolean =>
  ['selector.where', 'selector.not.selector_list'].every((feature) => support.lacking(feature).length === 0);

/** Says that a lowering rests on the page's markup. */
export function warnOfDirection(scope: Scope, what: string, node: CssNode): void {
  const message = `${what} now follows dir="ltr" and dir="rtl" attributes, but not dir="auto"`;
  scope.context.warn('DirectionFromAttributes', message, node);
}

function lowerOne(node: CssNode, scope: Scope): Parts | null {
  const direction = pseudoClassOf(node) === 'dir' ? keywordOf((node as PseudoClassSelector).children?.first) : '';
  if (direction !== 'ltr' && direction !== 'rtl') return null;
  warnOfDirection(scope, `:dir(${direction})`, node);
  return [...parseParts(directionSelector(direction)), ...padding([0, 1, 0])];
}

/** `:dir(rtl)` → a test of the `dir` attributes around the element. https://drafts.csswg.org/selectors/#the-dir-pseudo */
export function lowerDir(selector: Parts, scope: Scope): Parts[] | null {
  if (!needs(scope, 'selector.dir') || !canSelectDirection(scope)) return null;
  // A selector in a shadow tree does not see the attributes outside it.
  if (someSimple(selector, (node) => pseudoClassOf(node).startsWith('host'))) return null;
  const parts = replaceSimple(selector, (node) => lowerOne(node, scope));
  return parts === selector ? null : [parts];
}
