import type { CssNode } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { combinator, type Parts } from './parts.js';

/** A selector cut at its last combinator. `link` is `''` if it has none. */
interface Cut {
  readonly rest: Parts;
  readonly link: string;
  readonly subject: Parts;
}

/** Pays for a selector that is about to be kept. */
export type Spend = (parts: Parts) => void;

function cut(parts: Parts): Cut {
  const at = parts.findLastIndex((node) => node.type === 'Combinator');
  const link = at === -1 ? '' : (parts[at] as CssNode & { name: string }).name;
  return { rest: parts.slice(0, Math.max(at, 0)), link, subject: parts.slice(at + 1) };
}

const typeOf = ([first]: Parts): string => (first?.type === 'TypeSelector' ? canonicalName(first.name) : '');

/** One compound that asks for all that two do, or null if they name different elements. */
function mergeCompounds(a: Parts, b: Parts): Parts | null {
  const [own, other] = [typeOf(a), typeOf(b)];
  if (other === '' || a.length === 0) return [...a, ...b];
  if (other === '*' || other === own) return [...a, ...b.slice(1)];
  return own === '' || own === '*' ? [b[0], ...a.slice(own.length), ...b.slice(1)] : null;
}

const isSibling = (link: string): boolean => link === '+' || link === '~';

/** Each way to say what two selectors ask of their subject's ancestors and siblings, up to the last combinator. */
function weave(a: Cut, b: Cut, spend: Spend): Parts[] {
  const headOf = ({ rest, link }: Cut): Parts => (link === '' ? [] : [...rest, combinator(link)]);
  if (a.link === '' || b.link === '') return [headOf(a.link === '' ? b : a)];
  const join = (near: Parts, far: Parts, link: string): Parts[] =>
    intersect(near, far, spend).map((parts) => [...parts, combinator(link)]);
  // Siblings share their ancestors.
  if (isSibling(a.link) !== isSibling(b.link)) {
    return isSibling(a.link) ? join(a.rest, headOf(b), a.link) : join(b.rest, headOf(a), b.link);
  }
  // The two are one element, or one whose combinator allows it lies beyond the other.
  const isLoose = ({ link }: Cut): boolean => link === ' ' || link === '~';
  return [
    ...join(a.rest, b.rest, isLoose(a) ? b.link : a.link),
    ...(isLoose(b) ? join(a.rest, headOf(b), a.link) : []),
    ...(isLoose(a) ? join(b.rest, headOf(a), b.link) : []),
  ];
}

/** Whether `intersect` can work with a selector: it has no namespace, and only the standard combinators. */
export function canIntersect(parts: Parts): boolean {
  return parts.every((node, index) => {
    if (node.type === 'Combinator') return index > 0 && ' >+~'.includes(node.name);
    return (
      node.type !== 'TypeSelector' ||
      (!node.name.includes('|') && (parts[index - 1]?.type ?? 'Combinator') === 'Combinator')
    );
  });
}

/** Selectors that together match the elements which both `a` and `b` match. Either may end in an empty compound. */
export function intersect(a: Parts, b: Parts, spend: Spend): Parts[] {
  spend(a);
  spend(b);
  const [left, right] = [cut(a), cut(b)];
  const subject = mergeCompounds(left.subject, right.subject);
  return subject === null ? [] : weave(left, right, spend).map((head) => [...head, ...subject]);
}
