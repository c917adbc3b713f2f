import { decodeIdent } from '../ast/escapes.js';
import type { SelectorError } from '../lexer/selector/selector-error.js';
import { pseudoReaders } from '../parser/pseudos.js';
import { canonicalName } from '../tokenizer/compare.js';
import type { Sheet } from './sheet.js';

/** The name that each rule of one kind starts with. A misplaced rule counts: it has its own diagnostic. */
function namesDeclaredBy(atrule: string, { parts }: Sheet): Set<string> {
  const names = new Set<string>();
  for (const { prelude } of parts.atrulesNamed(atrule)) {
    const first = prelude?.type === 'AtrulePrelude' ? prelude.children.first : null;
    if (first?.type === 'Identifier' || first?.type === 'PseudoClassSelector') names.add(decodeIdent(first.name));
  }
  return names;
}

export const declaredNamespaces = (sheet: Sheet): Set<string> => namesDeclaredBy('namespace', sheet);
const customSelectors = (sheet: Sheet): Set<string> => namesDeclaredBy('custom-selector', sheet);

/** Whether the error is only that CSS lacks a pseudo which the dialect or a `@custom-selector` adds. */
export function isOwnPseudo({ kind, node }: SelectorError, sheet: Sheet): boolean {
  if (node?.type !== 'PseudoClassSelector' && node?.type !== 'PseudoElementSelector') return false;
  const name = canonicalName(node.name);
  const added = (sheet.options.syntax?.parse.config as { pseudo?: object } | undefined)?.pseudo ?? {};
  if (Object.hasOwn(added, name) && !pseudoReaders.has(name)) return true;
  return kind === 'unknown-pseudo-class' && sheet.once(customSelectors).has(decodeIdent(node.name));
}
