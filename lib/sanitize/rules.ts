import { isStraySemicolon } from '../ast/block-contents.js';
import type { List } from '../ast/list.js';
import type { Atrule, Block, CssNode, Rule } from '../ast/nodes.generated.js';
import { DefaultLimit, depthError } from '../tokenizer/limits.js';
import { atruleName, checkAtrule, checkRequired, shapeOf } from './atrules.js';
import { checkDeclaration, type Declarations } from './declarations.js';
import { BY_POLICY, UNREADABLE, type Job, type Refusal } from './job.js';
import { Confined } from './scope.js';
import { checkSelectors, type SelectorPlace } from './selectors.js';

/** What a block may hold, and what is known of the elements that its rules apply to. */
export interface Place {
  declarations: Declarations;
  /** Null where no style rule or keyframe may stand. */
  rules: SelectorPlace | null;
  atrules: boolean;
  /** How far the selector around the block is confined, or null if there is none. */
  confined: Confined | null;
}

export const EMPTIED: Refusal = ['empty', 'Nothing is left in the rule'];
const PROPERTIES: Declarations = { of: 'properties' };

function checkBlock(block: Block, place: Place, job: Job): Refusal | undefined {
  const maxDepth = job.options.maxDepth ?? DefaultLimit.MaxDepth;
  if (job.ancestors.length > maxDepth) throw depthError(maxDepth, block.loc?.start);
  const wasEmpty = block.children.isEmpty;
  cleanChildren(block.children, place, job);
  return block.children.isEmpty && !wasEmpty ? EMPTIED : undefined;
}

function checkRule(node: Rule, place: Place, job: Job): Refusal | undefined {
  if (place.rules === null) return ['syntax', 'A rule cannot stand here'];
  const selectors = checkSelectors(node.prelude, place.rules, job);
  if (!('type' in selectors)) return selectors;
  node.prelude = selectors;
  if (place.rules === 'keyframes')
    return checkBlock(node.block, { ...place, declarations: PROPERTIES, rules: null, atrules: false }, job);
  const confined = job.scope?.confine(selectors, place.confined) ?? null;
  return checkBlock(node.block, { ...place, declarations: PROPERTIES, rules: 'nested', confined }, job);
}

/** Declarations in `@scope` apply to its root, so the root is confined like any selector. */
function checkScopeBounds({ prelude }: Atrule, place: Place, job: Job): Refusal | undefined {
  const bounds = prelude?.type === 'AtrulePrelude' ? prelude.children.first : null;
  if (bounds?.type === 'Scope') {
    for (const side of ['root', 'limit'] as const) {
      const given = bounds[side];
      const selectors = given && checkSelectors(given, side === 'root' ? (place.rules ?? 'top') : 'nested', job);
      if (selectors && !('type' in selectors)) return selectors;
      bounds[side] = selectors;
    }
  }
  if (job.scope === null) return undefined;
  if (bounds?.type !== 'Scope' || bounds.root?.type !== 'SelectorList')
    return ['scope', '@scope without a root applies to the parent of the style element'];
  job.scope.confine(bounds.root, place.confined);
  return undefined;
}

function placeInside(name: string, outer: Place): Place {
  const shape = shapeOf(name);
  const leaf = { ...outer, rules: null };
  switch (shape?.block) {
    case 'group':
      return outer;
    case 'style':
      // `:scope` and `&` have meanings of their own in here, so nothing is taken for granted.
      return { ...outer, declarations: PROPERTIES, rules: 'nested', confined: Confined.No };
    case 'keyframes':
      return { ...outer, declarations: null, rules: 'keyframes', atrules: false };
    case 'properties':
      return { ...leaf, declarations: PROPERTIES };
    case 'entries':
      return { ...leaf, declarations: { of: 'entries', grammar: shape.entries ?? '' } };
    case 'descriptors':
    case 'descriptors-and-properties':
      // The descriptors of `@position-try` set properties of the element, so the list of properties binds them.
      return { ...leaf, declarations: name === 'position-try' ? PROPERTIES : { of: shape.block, atrule: name } };
    default:
      return { ...outer, declarations: outer.declarations ?? { of: 'unknown' } };
  }
}

function checkWholeAtrule(node: Atrule, isExempt: boolean, place: Place, job: Job): Refusal | undefined {
  const name = atruleName(node);
  return (
    (name === 'scope' ? checkScopeBounds(node, place, job) : undefined) ??
    (node.block ? checkBlock(node.block, placeInside(name, place), job) : undefined) ??
    (isExempt ? undefined : checkRequired(node))
  );
}

function checkNode(node: CssNode, place: Place, job: Job): Refusal | undefined {
  if (node.type === 'Declaration') return checkDeclaration(node, place.declarations, job);
  if (node.type === 'Comment') return ['comment', 'Comments are not kept'];
  if (node.type !== 'Rule' && node.type !== 'Atrule') return UNREADABLE;

  const verdict = job.ask('rule', node, node.type === 'Atrule' ? node.name : undefined);
  if (verdict === 'drop') return BY_POLICY;
  const isExempt = verdict === 'keep';
  if (node.type === 'Atrule' && !place.atrules) return ['syntax', 'An at-rule cannot stand here'];
  let refusal = node.type === 'Atrule' ? checkAtrule(node, isExempt, job) : undefined;
  job.ancestors.push(node);
  refusal ??= node.type === 'Rule' ? checkRule(node, place, job) : checkWholeAtrule(node, isExempt, place, job);
  job.ancestors.pop();
  return refusal;
}

/** Judges each rule and declaration of a list, at every depth, and removes those that cannot stay. */
export function cleanChildren(children: List<CssNode>, place: Place, job: Job): void {
  children.forEach((node, item) => {
    if (isStraySemicolon(node)) return void children.remove(item);
    const refusal = checkNode(node, place, job);
    if (refusal) job.remove(item, children, refusal);
  });
}
