import { oppositeSides } from '../../../../data/lowerings.js';
import { lookup } from '../../../ast/lookup.js';
import { functionNameOf, keywordOf } from '../../../ast/node-kinds.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode, FunctionNode } from '../../../ast/nodes.generated.js';
import { toCanonicalUnit } from '../../../lexer/units.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { call, identifier } from '../declarations/values.js';

/** A prefixed gradient names the side where it starts, and its angles run anticlockwise from the right. */
function linearSetup(setup: CssNode[]): CssNode[][] | null {
  const [first] = setup;
  if (keywordOf(first) === 'to') {
    const sides = setup.slice(1).map((side) => lookup(oppositeSides, keywordOf(side)));
    return sides.every((side) => side !== undefined) ? [sides.map(identifier)] : null;
  }
  if (functionNameOf(first).endsWith('calc')) return null;
  if (first?.type !== 'Dimension' && first?.type !== 'Number') return [setup];
  const written = first.type === 'Number' ? 'deg' : canonicalName(first.unit);
  const [degrees, unit] = toCanonicalUnit(Number(first.value), written);
  if (unit !== 'deg') return null;
  const angle = (((90 - degrees) % 360) + 360) % 360;
  return [[{ type: 'Dimension', value: String(Number(angle.toFixed(3))), unit: 'deg' }]];
}

/** In a prefixed gradient the position comes first, then the shape. A circle cannot be given a radius. */
function radialSetup(setup: CssNode[]): CssNode[][] | null {
  const at = setup.findIndex((node) => keywordOf(node) === 'at');
  const shape = at === -1 ? setup : setup.slice(0, at);
  const sizes = shape.filter((node) => node.type === 'Dimension' || node.type === 'Percentage');
  const isSized = sizes.length > 0 && (sizes[0] === shape[0] || ['circle', 'ellipse'].includes(keywordOf(shape[0])));
  if (at === -1 && !isSized) return [setup];
  const position = at === -1 ? [identifier('center')] : setup.slice(at + 1);
  if (isSized) return [position, [sizes[0], sizes[1] ?? sizes[0]]];
  return shape.length === 0 ? [position] : [position, shape];
}

/** A function under a prefixed name, with its arguments as that one takes them. Null if it cannot take them. */
export function respellFunction(node: FunctionNode, spelling: string): FunctionNode | null {
  const groups = splitAtCommas(node.children);
  if (spelling.endsWith('image-set')) {
    if (groups.flat().some((part) => functionNameOf(part) === 'type')) return null;
    const asUrl = (part: CssNode): CssNode => (part.type === 'String' ? { ...part, type: 'Url' } : part);
    const options = groups.map((option) => option.map(asUrl));
    return call(spelling, options);
  }
  if (!spelling.endsWith('-gradient')) return { ...node, name: spelling };
  if (groups[0].some((part) => keywordOf(part) === 'in')) return null;
  const setup = (spelling.includes('linear') ? linearSetup : radialSetup)(groups[0]);
  return setup && call(spelling, [...setup, ...groups.slice(1)]);
}
