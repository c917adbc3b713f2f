import { firstTokenOffset } from '../../tokenizer/scanner.js';
import { describePlace } from '../place.js';
import { rangeOf } from '../range.js';
import type { AtruleItem, Rule } from '../rule.js';
import type { Sheet } from '../sheet.js';

function wrongParent({ shape, place }: AtruleItem): string | undefined {
  if (shape === undefined) return undefined;
  if (typeof shape.place !== 'string') {
    return shape.place.includes(place.atrule) && place.node?.type === 'Atrule'
      ? undefined
      : `must be inside @${shape.place.join(' or @')}`;
  }
  if (shape.place === 'style' && !place.inStyleRule) return 'must be inside a style rule';
  const holdsRules = place.holds === 'rules' || place.holds === 'style';
  // https://drafts.csswg.org/css-mixins/#conditional-rules
  const isCondition = place.atrule === 'function' && shape.block === 'group';
  if (!holdsRules && !isCondition) return `cannot be inside ${describePlace(place)}`;
  if (shape.place === 'sheet' && place.node !== null) return 'must be at the top level';
  return shape.place === 'rules' && place.inStyleRule ? 'cannot be inside a style rule' : undefined;
}

function wrongOrder({ name, node }: AtruleItem, { section, css }: Sheet): string | undefined {
  if (name === 'charset' && rangeOf(node).start !== firstTokenOffset(css))
    return 'must be the very first thing in the file';
  if (name === 'import' && section !== 'start' && section !== 'imports') return 'must come before all other rules';
  return name === 'namespace' && section === 'rules' ? 'must come before all rules but @import' : undefined;
}

/** An at-rule in a block that may not hold it, or too late in the file. */
export const misplacedAtRule: Rule = {
  severity: 'error',
  atrule(item, sheet) {
    const { node } = item;
    const problem = wrongParent(item) ?? wrongOrder(item, sheet);
    if (problem === undefined) return undefined;
    const { start, end } = rangeOf(node);
    return { start, end: node.block ? rangeOf(node.block).start : end, message: `@${node.name} ${problem}` };
  },
};
