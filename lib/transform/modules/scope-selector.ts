import { decodeIdent, encodeIdent } from '../../ast/escapes.js';
import type { List, ListItem } from '../../ast/list.js';
import type { CssNode, PseudoClassSelector, Selector } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import { replaceTokens } from '../text-tokens.js';
import { onlyChild } from './composes.js';
import type { CssModule } from './css-module.js';
import { namesInPseudos, ROOT_TRANSITION } from './name-places.js';

const isCombinator = (item: ListItem<CssNode> | null): boolean => item?.data.type === 'Combinator';
const isSpace = (item: ListItem<CssNode> | null): boolean => item?.data.type === 'Combinator' && item.data.name === ' ';

const missingSelector = (place: CssNode, { set }: CssModule): Error =>
  set.context.error('InvalidSelector', ':global and :local need a selector', place);

/** Puts the argument of `:global()` or `:local()` in its place, or in `:is()` where it could not stand bare. */
function unwrap(node: PseudoClassSelector, item: ListItem<CssNode>, list: List<CssNode>): void {
  const inner = onlyChild(onlyChild(node));
  const startsCompound = item.prev === null || isCombinator(item.prev);
  if (inner?.type === 'Selector' && (startsCompound || inner.children.first?.type !== 'TypeSelector'))
    list.replace(item, inner.children);
  else node.name = 'is';
}

/** Removes a bare `:global` or `:local`, and the space that only set it apart. */
function removeSwitch(item: ListItem<CssNode>, list: List<CssNode>): void {
  const { prev, next } = item;
  if ((prev === null || isCombinator(prev)) && isSpace(next)) list.remove(next!);
  else if (isSpace(prev) && (next === null || isCombinator(next))) list.remove(prev!);
  list.remove(item);
}

function scopePseudoArguments(raw: CssNode | null, pseudo: string, module: CssModule): void {
  if (raw?.type !== 'Raw' || !module.set.scopes('customIdents')) return;
  raw.value = replaceTokens(raw.value, ({ type, text }) => {
    const isName = type === Token.Ident && !(text === ROOT_TRANSITION && pseudo.startsWith('view-transition'));
    return isName ? encodeIdent(module.addName(decodeIdent(text))) : undefined;
  });
}

function scopeSelector(selector: Selector, startsLocal: boolean, module: CssModule): boolean {
  let isLocal = startsLocal;
  let hasLocal = false;
  selector.children.forEach((node, item, list) => {
    if ((node.type === 'ClassSelector' || node.type === 'IdSelector') && isLocal) {
      const name = decodeIdent(node.name);
      node.name = encodeIdent(module.importedClasses.get(name) ?? module.addLocal(name));
      hasLocal = true;
    }
    if (node.type !== 'PseudoClassSelector' && node.type !== 'PseudoElementSelector') return;
    const name = canonicalName(node.name);
    const argument = node.children?.first ?? null;
    if (node.type === 'PseudoClassSelector' && (name === 'global' || name === 'local')) {
      if (node.children === null) {
        isLocal = name === 'local';
        removeSwitch(item, list);
      } else {
        if (!argument) throw missingSelector(node, module);
        hasLocal = scopeSelectors(argument, name === 'local', module) || hasLocal;
        unwrap(node, item, list);
      }
    } else if (namesInPseudos.includes(name)) {
      if (isLocal) scopePseudoArguments(argument, name, module);
    } else {
      hasLocal = scopeSelectors(argument, isLocal, module) || hasLocal;
    }
  });
  const { children } = selector;
  if (children.isEmpty || isCombinator(children.tail)) throw missingSelector(selector, module);
  return hasLocal;
}

/** Scopes the classes and ids of a selector or a list, and returns whether there was a local one. */
export function scopeSelectors(node: CssNode | null, isLocal: boolean, module: CssModule): boolean {
  if (node?.type === 'Selector') return scopeSelector(node, isLocal, module);
  if (node?.type === 'Nth') return scopeSelectors(node.selector, isLocal, module);
  if (node?.type !== 'SelectorList') return false;
  return node.children.reduce<boolean>((found, selector) => scopeSelectors(selector, isLocal, module) || found, false);
}
