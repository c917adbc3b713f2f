import { literalLengthProperties } from '../../../../data/minify/spellings.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { units } from '../../../lexer/units.js';
import { mapDeep, numeric } from '../nodes.js';
import { acceptsValue, type Subject } from './subject.js';

/** Each zero may cost a match of the whole value. Past this many, they keep their units. */
const MAX_PROBES = 32;

const replace = (nodes: CssNode[], old: CssNode, by: CssNode): CssNode[] =>
  mapDeep(nodes, (node) => (node === old ? by : node));

/** `0px` → `0`, where a bare number could not mean something else: not in math, `line-height` or `flex: 1 0px`. */
export function zeroLengths(nodes: CssNode[], subject: Subject): CssNode[] {
  if (literalLengthProperties.includes(subject.tableName)) return nodes;
  let probes = 0;
  const shorter = mapDeep(nodes, (node, { isInMath }) => {
    if (node.type !== 'Dimension' || isInMath || Number(node.value) !== 0 || !units.length.includes(node.unit)) {
      return node;
    }
    return ++probes > MAX_PROBES || acceptsValue(subject, replace(nodes, node, numeric('1'))) ? node : numeric('0');
  });
  return shorter === nodes || acceptsValue(subject, shorter) ? shorter : nodes;
}
