import { encodeIdent } from '../../../ast/escapes.js';
import { listFrom, splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode, PseudoClassSelector } from '../../../ast/nodes.generated.js';
import { needs, type Scope } from '../scope.js';
import { pseudoClass, pseudoClassOf, replaceSimple, type Parts } from './parts.js';

/** A language range as an identifier, or null if it is not one that old browsers match in the same way. */
function identifierOf([range, extra]: CssNode[]): string | null {
  const name = range?.type === 'String' ? encodeIdent(range.value) : range?.type === 'Identifier' ? range.name : '';
  return extra !== undefined || name === '' || name.includes('*') ? null : name;
}

function lowerOne(node: CssNode): Parts | null {
  const { children } = node as PseudoClassSelector;
  if (pseudoClassOf(node) !== 'lang' || !children?.some((child) => child.type !== 'Identifier')) return null;
  const names = splitAtCommas(children).map(identifierOf);
  if (!names.every((name) => name !== null)) return null;
  const each = names.map((name) => [{ ...node, children: listFrom([{ type: 'Identifier', name }]) } as CssNode]);
  return each.length === 1 ? each[0] : [pseudoClass('is', each, node)];
}

/** `:lang(en, "fr")` → `:is(:lang(en), :lang(fr))`. https://drafts.csswg.org/selectors/#the-lang-pseudo */
export function lowerLang(selector: Parts, scope: Scope): Parts[] | null {
  const parts = needs(scope, 'selector.lang.argument_list') ? replaceSimple(selector, lowerOne) : selector;
  return parts === selector ? null : [parts];
}
