import { shorthandForms } from '../../../../data/minify/shorthand-forms.js';
import { impliedComponents } from '../../../../data/minify/spellings.js';
import { lookup } from '../../../ast/lookup.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { isNumber, keywordOf, mapItems } from '../nodes.js';
import { accepts, type Subject } from './subject.js';

/** No valid shadow, transition or animation has more components. */
const MAX_COMPONENTS = 12;

/** The nodes that pass, or all of them if that would leave none. */
function without(nodes: CssNode[], isImplied: (node: CssNode) => boolean): CssNode[] {
  const kept = nodes.filter((node) => !isImplied(node));
  return kept.length === 0 || kept.length === nodes.length ? nodes : kept;
}

/** Drops a zero spread, and then a zero blur. */
function shortenShadow(item: CssNode[]): CssNode[] {
  if (item.length > MAX_COMPONENTS || item.some((node) => node.type === 'Function' && accepts('top', [node])))
    return item;
  const lengths: CssNode[] = item.filter((node) => node.type === 'Number' || node.type === 'Dimension');
  const implied = lengths.slice(Math.max(2, lengths.findLastIndex((node) => !isNumber(node, 0)) + 1));
  return without(item, (node) => implied.includes(node));
}

function shortenTiming(item: CssNode[], name: string, implied: readonly string[]): CssNode[] {
  const times = item.filter((node) => node.type === 'Dimension');
  const zeroDelay = times.length === 2 && Number(times[1].value) === 0 ? times[1] : null;
  const isImplied = (node: CssNode): boolean =>
    node === zeroDelay || implied.includes(node.type === 'Number' ? node.value : keywordOf(node));
  if (item.length > MAX_COMPONENTS || !item.some(isImplied)) return item;
  // Unless one word can only be the name, a keyword may be serving as the name.
  const isName = (node: CssNode): boolean =>
    node.type === 'Identifier' &&
    keywordOf(node) !== 'none' &&
    !accepts(name, [node, node]) &&
    !isImplied(node) &&
    (name === 'animation' || accepts('transition-property', [node]));
  const isPlain = item.some(isName) || (name === 'transition' && item.some((node) => keywordOf(node) === 'all'));
  return isPlain ? without(item, isImplied) : item;
}

/** Leaves out the components that a value implies: `transition: all 1s ease 0s` → `1s`. */
export function impliedParts(nodes: CssNode[], { name, tableName }: Subject): CssNode[] {
  if (tableName === 'box-shadow' || tableName === 'text-shadow') return mapItems(nodes, shortenShadow);
  // With a prefix, one size is both the width and the height.
  if (name === 'background-size' || name === 'mask-size') {
    return mapItems(nodes, (item) => (item.length === 2 && keywordOf(item[1]) === 'auto' ? [item[0]] : item));
  }
  const implied = lookup(impliedComponents, tableName);
  if (implied !== undefined) return mapItems(nodes, (item) => shortenTiming(item, tableName, implied));
  const omitted = lookup(shorthandForms, name)?.omitted;
  return omitted === undefined ? nodes : without(nodes, (node) => omitted.includes(keywordOf(node)));
}
