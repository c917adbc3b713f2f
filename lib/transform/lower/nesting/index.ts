import type { List } from '../../../ast/list.js';
import { isNesting, isRule } from '../../../ast/node-kinds.js';
import { listFrom } from '../../../ast/node-lists.js';
import type { Atrule, Block, CssNode, Rule, SelectorList, StyleSheet } from '../../../ast/nodes.generated.js';
import { find } from '../../../walker/index.js';
import { basenameOf, blockOf, isGroupRule, ruleOf } from '../nodes.js';
import { cannotLower, needs, type Scope } from '../scope.js';
import {
  combinator,
  parseParts,
  partsOfList,
  preludeOf,
  pseudoClassOf,
  replaceSimple,
  sizeOf,
  someSimple,
  type Parts,
} from '../selectors/parts.js';
import { Parent, type Resolved } from './resolve.js';

/** A style rule whose contents are being moved out. */
interface Owner {
  readonly rule: Rule;
  /** The selectors for its own declarations. */
  readonly resolved: Resolved;
  readonly parent: Parent;
}

/** What `&` means outside a style rule, and what holds the bare declarations of an `@scope`. */
const scopingRoot = (): Parts => parseParts(':where(:scope)');

const withoutNesting = (parts: Parts): Parts =>
  replaceSimple(parts, (node) => (isNesting(node) ? scopingRoot() : null));

/** A selector in `@scope` with its start written out, so that it can stand anywhere in another. */
function anchored(parts: Parts): Parts {
  if (parts[0].type === 'Combinator') return [...scopingRoot(), ...parts];
  const isAnchored = someSimple(parts, (node) => pseudoClassOf(node) === 'scope');
  return isAnchored ? parts : [...scopingRoot(), combinator(' '), ...parts];
}

function hoistScope(atrule: Atrule & { block: Block }, owner: Owner | null, scope: Scope): void {
  const range = atrule.prelude?.type === 'AtrulePrelude' ? atrule.prelude.children.first : null;
  if (owner !== null && range?.type === 'Scope' && range.root?.type === 'SelectorList') {
    const { selectors, voiders } = owner.parent.resolve(partsOfList(range.root), atrule);
    range.root = preludeOf([...selectors, ...voiders], range.root);
  }
  atrule.block.children = flattenRules(atrule.block.children, { ...scope, parent: 'scope' });
}

/** Writes the contents of a block to `output` in their order, each run of declarations as a rule. */
function hoist(contents: List<CssNode>, owner: Owner, scope: Scope, output: CssNode[]): void {
  let declarations: CssNode[] = [];
  const flush = (): void => {
    if (declarations.length === 0) return;
    const selectors = [...owner.resolved.selectors, ...owner.resolved.voiders];
    for (const parts of selectors) scope.budget.spend(sizeOf(parts), owner.rule);
    output.push(ruleOf(preludeOf(selectors, owner.rule.prelude), declarations, owner.rule));
    declarations = [];
  };
  for (const node of contents) {
    if (node.type === 'Rule' && node.prelude.type === 'SelectorList') {
      flush();
      if (owner.parent.members.length === 0) {
        scope.context.warn('NestedInPseudoElement', 'A rule nested in a pseudo-element matches nothing', node);
      }
      const resolved = owner.parent.resolve(partsOfList(node.prelude), node);
      hoist(node.block.children, { rule: node, resolved, parent: new Parent(resolved, scope) }, scope, output);
    } else if (isGroupRule(node)) {
      flush();
      output.push(node);
      if (basenameOf(node) === 'scope') {
        hoistScope(node, owner, scope);
      } else {
        const inner: CssNode[] = [];
        hoist(node.block.children, owner, scope, inner);
        node.block = blockOf(inner);
      }
    } else {
      // Browsers ignore `@keyframes` and its kin in a style rule. Outside it they would take effect.
      if (node.type === 'Atrule') cannotLower(scope, `@${node.name} in a style rule`, 'it is no group rule', node);
      declarations.push(node);
    }
  }
  flush();
}

function flattenRule(rule: Rule, prelude: SelectorList, scope: Scope, output: CssNode[]): void {
  const isParent = rule.block.children.some(isRule);
  if (!isParent && find(prelude, isNesting) === null) return void output.push(rule);
  const selectors = partsOfList(prelude).map(withoutNesting);
  const parent = new Parent(
    { selectors: scope.parent === 'scope' ? selectors.map(anchored) : selectors, voiders: [] },
    scope,
  );
  hoist(rule.block.children, { rule, resolved: { selectors, voiders: [] }, parent }, scope, output);
}

function flattenRules(rules: List<CssNode>, scope: Scope): List<CssNode> {
  const output: CssNode[] = [];
  let bare: Rule | null = null;
  for (const node of rules) {
    if (node.type === 'Declaration' && scope.parent === 'scope') {
      if (bare !== output.at(-1)) output.push((bare = ruleOf(preludeOf([scopingRoot()], node), [], node)));
      bare!.block.children.push(node);
    } else if (node.type === 'Rule' && node.prelude.type === 'SelectorList') {
      flattenRule(node, node.prelude, scope, output);
    } else {
      output.push(node);
      if (!isGroupRule(node)) continue;
      if (basenameOf(node) === 'scope') hoistScope(node, null, scope);
      else node.block.children = flattenRules(node.block.children, scope);
    }
  }
  return listFrom(output);
}

/** Moves nested rules out of their parents, keeping specificity and order. https://drafts.csswg.org/css-nesting/ */
export function lowerNesting(root: StyleSheet, scope: Scope): void {
  if (needs(scope, 'selector.nesting')) root.children = flattenRules(root.children, scope);
}
