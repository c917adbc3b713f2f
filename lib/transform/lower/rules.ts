import { clone } from '../../ast/clone.js';
import type { List } from '../../ast/list.js';
import { vendorPrefix } from '../../ast/names.js';
import { isRule } from '../../ast/node-kinds.js';
import { listFrom } from '../../ast/node-lists.js';
import type { Atrule, Block, CssNode, Rule, SelectorList } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/index.js';
import { canonicalName } from '../../tokenizer/compare.js';
import type { Root } from '../context.js';
import { featuresRequiredBy } from '../targets/supports-tests.js';
import { lowerDeclarations } from './declarations/index.js';
import type { Run } from './declarations/runs.js';
import { atruleOf, basenameOf, isGroupRule, ruleOf, shapeOf } from './nodes.js';
import { prefixKeyframes } from './prefixes/keyframes.js';
import { removePrefixedRules } from './prefixes/remove-rules.js';
import { prefixSupportsTests } from './prefixes/supports.js';
import { scopeGiven, type Scope } from './scope.js';
import { lowerSelectors } from './selectors/index.js';
import { withSuffix } from './selectors/parts.js';
import { Siblings } from './siblings.js';

/** Puts nodes inside the at-rules among `guards`. */
function guarded(nodes: CssNode[], guards: readonly string[], origin: CssNode): CssNode[] {
  return guards.reduceRight((inner, guard) => (guard[0] === '@' ? [atruleOf(guard, inner, origin)] : inner), nodes);
}

function ruleForRun({ guards, nodes }: Run, prelude: SelectorList, origin: Rule): CssNode[] {
  const selectors = guards.reduce((list, guard) => (guard[0] === '@' ? list : withSuffix(list, guard)), prelude);
  return guarded([ruleOf(selectors, nodes, origin)], guards, origin);
}

/** Lowers a block whose declarations cannot be given a rule of their own. */
function lowerBlock(block: Block | Root, scope: Scope): void {
  if (block.children.some(isRule)) block.children = lowerRules(block.children, scope);
  if (!block.children.some((node) => node.type === 'Declaration')) return;
  const runs = lowerDeclarations(block.children, scope, scope.parent === 'rule' ? 'at-rules' : 'none');
  if (runs !== null) block.children = listFrom(runs.flatMap(({ guards, nodes }) => guarded(nodes, guards, block)));
}

function lowerStyleRule(rule: Rule, scope: Scope, siblings: Siblings): CssNode[] {
  const isParent = rule.block.children.some(isRule);
  let runs: Run[] | null = null;
  if (isParent || scope.parent === 'rule') lowerBlock(rule.block, { ...scope, parent: 'rule' });
  else runs = lowerDeclarations(rule.block.children, scope, 'any');
  const lists = lowerSelectors(rule, scope, siblings, isParent);
  if (runs === null && lists === null) return [rule];

  const parts = runs ?? [{ guards: [], nodes: rule.block.children.toArray() }];
  const preludes = lists ?? [rule.prelude as SelectorList];
  if (preludes.length > 1 || parts.length > 1) {
    const blocks = (preludes.length - 1) * generate(rule.block).length;
    scope.budget.spend(blocks + (parts.length - 1) * generate(rule.prelude).length * preludes.length, rule);
  }
  // Later passes change nodes in place, so no two rules may share one.
  return preludes.flatMap((prelude, copy) =>
    parts.flatMap(({ guards, nodes }, part) =>
      ruleForRun(
        { guards, nodes: copy === 0 ? nodes : nodes.map((node) => clone(node)) },
        part === 0 ? prelude : clone(prelude),
        rule,
      ),
    ),
  );
}

function lowerKeyframes(keyframes: Atrule, scope: Scope): void {
  const inside: Scope = { ...scope, parent: null, keyframes: vendorPrefix(canonicalName(keyframes.name)) };
  keyframes.block?.children.forEach((frame) => {
    if (frame.type === 'Rule') lowerBlock(frame.block, inside);
  });
}

function lowerAtrule(atrule: Atrule, scope: Scope, siblings: Siblings): CssNode[] {
  const contents = shapeOf(atrule)?.block;
  if (isGroupRule(atrule)) {
    prefixSupportsTests(atrule, scope);
    const inside = scopeGiven(scope, featuresRequiredBy(atrule));
    lowerBlock(atrule.block, basenameOf(atrule) === 'scope' ? { ...inside, parent: 'scope' } : inside);
  } else if (contents === 'keyframes') {
    const spellings = prefixKeyframes(atrule, scope, siblings);
    for (const keyframes of spellings) lowerKeyframes(keyframes, scope);
    return spellings;
  } else if (atrule.block !== null && (contents === 'properties' || contents === 'descriptors-and-properties')) {
    lowerBlock(atrule.block, { ...scope, parent: null });
  }
  return [atrule];
}

function lowerRules(children: List<CssNode>, scope: Scope): List<CssNode> {
  const nodes = removePrefixedRules(children.toArray(), scope);
  const siblings = new Siblings(nodes);
  return listFrom(
    nodes.flatMap((node) => {
      if (node.type === 'Rule') return lowerStyleRule(node, scope, siblings);
      return node.type === 'Atrule' ? lowerAtrule(node, scope, siblings) : node;
    }),
  );
}

/** Lowers the selectors and declarations of a tree, and sees to its prefixes. */
export function lowerRoot(root: Root, scope: Scope): void {
  if (scope.support.hasTargets || scope.context.options.include) lowerBlock(root, scope);
}
