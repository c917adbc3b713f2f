import { vendorPrefix } from '../../../ast/names.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import type { Support } from '../../targets/support.js';
import { needs, type Scope } from '../scope.js';
import { negatedList } from '../selectors/not.js';
import { specificityOf } from '../selectors/padding.js';
import {
  argumentsOf,
  isCompound,
  mayBeInvalid,
  pseudoClass,
  pseudoClassOf,
  replaceSimple,
  selectorOf,
  someSimple,
  type Parts,
} from '../selectors/parts.js';
import type { Siblings } from '../siblings.js';

/** `:-webkit-any()` and its kin take compounds, and count as one class whatever they hold. */
function fitsAny(node: CssNode): boolean {
  const fits = (member: Parts): boolean => isCompound(member) && !mayBeInvalid(member);
  return argumentsOf(node)?.every(fits) === true && specificityOf([node]).join() === '0,1,0';
}

/** Whether a node is an `:is()`, or a `:not()` with a list, that is to be lowered. */
function isLackedList(node: CssNode, scope: Scope): boolean {
  if (pseudoClassOf(node) === 'is') return needs(scope, 'selector.is');
  return negatedList(node) !== null && needs(scope, 'selector.not.selector_list');
}

function spellingsOf(node: CssNode, scope: Scope, prefixes: Support): readonly string[] {
  if (node.type !== 'PseudoClassSelector' && node.type !== 'PseudoElementSelector') return [];
  if (isLackedList(node, scope)) return fitsAny(node) ? prefixes.neededSpellings('selector.is') : [];
  const name = canonicalName(node.name);
  return name === 'is' ? [] : prefixes.neededSpellings(`selector.${name}`);
}

function respell(node: CssNode, spelling: string): CssNode {
  const isElement = spelling.startsWith('::');
  const name = spelling.slice(isElement ? 2 : 1);
  const negated = negatedList(node);
  if (negated !== null) return pseudoClass('not', [[pseudoClass(name, negated)]], node);
  return { ...node, type: isElement ? 'PseudoElementSelector' : 'PseudoClassSelector', name } as CssNode;
}

const vendorOf = (spelling: string): string => vendorPrefix(spelling, spelling.lastIndexOf(':') + 1);

/** One copy of a selector for each spelling that it needs, with its other pseudos as the same vendor spells them. */
function copiesOf(parts: Parts, scope: Scope, prefixes: Support): Parts[] {
  const spellingsIn = (inner: Parts): string[] =>
    inner.flatMap((node) => [
      ...spellingsOf(node, scope, prefixes),
      ...(argumentsOf(node)?.flatMap(spellingsIn) ?? []),
    ]);
  const all = new Set(spellingsIn(parts));
  return [...all].map((wanted) =>
    replaceSimple(parts, (node) => {
      const own = spellingsOf(node, scope, prefixes);
      const spelling = own.includes(wanted) ? wanted : own.find((other) => vendorOf(other) === vendorOf(wanted));
      return spelling === undefined ? null : [respell(node, spelling)];
    }),
  );
}

/** The prefixed selectors to write besides `selectors`, and those of `selectors` that no prefix makes work. */
export function prefixedSelectors(
  selectors: readonly Parts[],
  scope: Scope,
  siblings: Siblings,
): { copies: Parts[]; unserved: readonly Parts[] } {
  const { prefixes, support } = scope;
  if (prefixes === null) return { copies: [], unserved: selectors };
  const copies = selectors.flatMap((parts) => copiesOf(parts, scope, prefixes));
  const hasAny =
    support.hasTargets && support.lacking('selector.is', prefixes.neededSpellings('selector.is')).length === 0;
  const isServed = (parts: Parts): boolean =>
    hasAny &&
    !someSimple(parts, (node) =>
      isLackedList(node, scope)
        ? spellingsOf(node, scope, prefixes).length === 0
        : ['dir', 'lang'].includes(pseudoClassOf(node)),
    );
  return {
    copies: copies.filter((parts) => !siblings.hasSelector(selectorOf(parts))),
    unserved: selectors.filter((parts) => !isServed(parts)),
  };
}
