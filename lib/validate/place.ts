import { atruleShapes, type AtruleShape, type BlockContents } from '../../data/at-rule-shapes.js';
import { lookup } from '../ast/lookup.js';
import { vendorPrefix } from '../ast/names.js';
import type { Atrule, Rule } from '../ast/nodes.generated.js';

/** Where an item stands, and so what may stand there. */
export interface Place {
  /** `rules` at the top level and in the group rules there. */
  holds: Exclude<BlockContents, 'group'> | 'rules';
  /** The rule whose block this is, and the place of that rule. Null at the top level. */
  node: Atrule | Rule | null;
  outer: Place | null;
  /** The name of the at-rule that decides what the block holds, or `''`. A group rule passes its own on. */
  atrule: string;
  inStyleRule: boolean;
  /** Whether a selector here may start with a combinator. */
  relative: boolean;
}

export const withoutPrefix = (name: string): string => name.slice(vendorPrefix(name).length);

/** The shape of an at-rule, by its lowercase name with any vendor's prefix. */
export function shapeOf(name: string): AtruleShape | undefined {
  return lookup(atruleShapes, withoutPrefix(name));
}

export function topPlace(isStyleAttribute: boolean): Place {
  const holds = isStyleAttribute ? 'properties' : 'rules';
  return { holds, node: null, outer: null, atrule: '', inStyleRule: false, relative: false };
}

export function placeInRule(node: Rule, outer: Place): Place {
  return outer.holds === 'keyframes'
    ? { holds: 'properties', node, outer, atrule: outer.atrule, inStyleRule: false, relative: false }
    : { holds: 'style', node, outer, atrule: '', inStyleRule: true, relative: true };
}

export function placeInAtrule(node: Atrule, name: string, holds: BlockContents, outer: Place): Place {
  if (holds === 'group') return { ...outer, node, outer };
  // A scope is the one block of this kind that is not, or does not end up in, a style rule.
  const inStyleRule = outer.inStyleRule || (holds === 'style' && name !== 'scope');
  return { holds, node, outer, atrule: name, inStyleRule, relative: holds === 'style' };
}

/** The place in words, to follow "in". */
export function describePlace({ node, holds }: Place): string {
  if (node === null) return holds === 'rules' ? 'the top level' : 'a style attribute';
  if (node.type === 'Atrule') return `@${node.name}`;
  return holds === 'style' ? 'a style rule' : 'a keyframe';
}
