import { decodeIdent } from '../ast/escapes.js';
import type { List } from '../ast/list.js';
import { isCustomProperty, keyword, vendorPrefix } from '../ast/names.js';
import { isNesting, isPseudo, isRule } from '../ast/node-kinds.js';
import type { Atrule, CssNode, Rule } from '../ast/nodes.generated.js';
import { lexer } from '../lexer/default-lexer.js';
import { canonicalName } from '../tokenizer/compare.js';
import { find } from '../walker/index.js';
import type { FilePass } from './context.js';

type Symbols = ReadonlySet<string>;

/** The at-rules that define, or apply only to, the name that starts their prelude. */
const NAMING_ATRULES = ['keyframes', 'counter-style', 'property', 'font-palette-values', 'position-try', 'container'];
/** The pseudo-classes that match only if one of their arguments does. */
const POSITIVE_PSEUDOS = ['is', 'where', 'has', 'local', 'global'];

function cannotMatch(node: CssNode, unused: Symbols): boolean {
  switch (node.type) {
    case 'ClassSelector':
    case 'IdSelector':
      return unused.has(decodeIdent(node.name));
    case 'Selector':
      return node.children.some((part) => cannotMatch(part, unused));
    case 'SelectorList':
      return !node.children.some((selector) => !cannotMatch(selector, unused));
    case 'PseudoClassSelector': {
      const argument = node.children?.first;
      return !!argument && POSITIVE_PSEUDOS.includes(canonicalName(node.name)) && cannotMatch(argument, unused);
    }
    default:
      return false;
  }
}

/** `:not(&)` matches where its parent does not, and a nested `@layer` takes its place in the order regardless. */
function actsWithoutMatching(node: CssNode): boolean {
  if (node.type === 'Atrule') return canonicalName(node.name) === 'layer';
  return node.type === 'PseudoClassSelector' && find(node, isNesting) !== null;
}

/** A selector that a browser rejects takes its whole list with it, so removing it would bring the rest to life. */
function mayVoidList(selector: CssNode): boolean {
  const isPrefixed = (node: CssNode): boolean => isPseudo(node) && vendorPrefix(node.name) !== '';
  return find(selector, isPrefixed) !== null || lexer.matchSelector(selector, { nested: true }).error !== null;
}

/** Removes the rule's unused selectors, and says whether the rule itself can go. */
function pruneRule({ prelude, block }: Rule, unused: Symbols): boolean {
  if (prelude.type !== 'SelectorList') return false;
  const nests = block.children.some(isRule);
  if (cannotMatch(prelude, unused)) return !nests || find(block, actsWithoutMatching) === null;
  // `&` has the specificity of the highest selector in the list, used or not.
  if (nests) return false;
  prelude.children.forEach((selector, item, list) => {
    if (cannotMatch(selector, unused) && !mayVoidList(selector)) list.remove(item);
  });
  return false;
}

function namesUnused({ name, prelude }: Atrule, unused: Symbols): boolean {
  if (prelude?.type !== 'AtrulePrelude' || !NAMING_ATRULES.includes(keyword(canonicalName(name)).basename))
    return false;
  if (prelude.children.some((node) => node.type === 'Operator')) return false;
  const { first } = prelude.children;
  if (first?.type === 'String') return unused.has(first.value);
  return first?.type === 'Identifier' && unused.has(decodeIdent(first.name));
}

function prune(children: List<CssNode>, unused: Symbols): void {
  children.forEach((node, item) => {
    if (node.type === 'Declaration') {
      if (isCustomProperty(node.property) && unused.has(decodeIdent(node.property))) children.remove(item);
    } else if (isRule(node)) {
      if (node.type === 'Rule' ? pruneRule(node, unused) : namesUnused(node, unused)) children.remove(item);
      else if (node.block) prune(node.block.children, unused);
    }
  });
}

/** Removes what depends on a name that the page never uses. */
export const unusedSymbols: FilePass = {
  enabled: (options) => options.unusedSymbols?.length,
  run: ({ ast }, { options }) => prune(ast.children, new Set(options.unusedSymbols)),
};
