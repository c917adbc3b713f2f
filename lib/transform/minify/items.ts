// The passes work on this outline of a stylesheet, which is read from the tree and written back to it.
import type { Atrule, CssNode, Rule, Selector, SelectorList } from '../../ast/nodes.generated.js';
import { parse } from '../../parser/parse.js';
import type { DeclarationPool, Occurrence } from './declarations/pool.js';

/** What a block holds: its leading declarations, and then all else. */
export interface Body {
  declarations: Occurrence[];
  children: Item[];
}

interface Common extends Body {
  /** Items with the same key, unless it is empty, apply under the same conditions or define the same thing. */
  key: string;
}

/** A style rule. Its key is its selector list, until another is joined to it. */
export interface StyleItem extends Common {
  readonly kind: 'style';
  readonly loc: Rule['loc'];
  /** Null if they were let go to save memory: `selectorsOf` gives them. Repeats are dropped when it is written. */
  selectors: Selector[] | null;

  /** The length of the selector list when printed. */
  selectorSize: number;
  /** What a browser needs to read the selectors, once that is known. */
  needs: string | null | undefined;
  /** The specificities of the selectors, once they are known. */
  ranks: number[] | undefined;
}

/** `@media`, `@layer` or another block of rules. */
export interface GroupItem extends Common {
  readonly kind: 'group';
  readonly node: Atrule;
  /** In lowercase. */
  readonly name: string;
}

/** Declarations that follow a nested rule. */
interface RunItem extends Common {
  readonly kind: 'run';
}

/** An `inert` item takes no part in the order of declarations. Nothing moves past a `barrier`. */
export interface OpaqueItem extends Common {
  readonly kind: 'inert' | 'barrier';
  readonly node: CssNode;
}

export type Item = StyleItem | GroupItem | RunItem | OpaqueItem;

/** Where a list of items stands. */
export interface Scope {
  readonly pool: DeclarationPool;
  /** Inside a style rule or `@scope`, where selectors are relative and their specificity is not their own. */
  readonly isNested: boolean;
  /** False if the stylesheet uses `revert-rule`, which depends on where each rule ends. */
  readonly mayMerge: boolean;
}

/** A pass over the items of one block. */
export type RulePass = (items: Item[], scope: Scope) => Item[];

/** A rule's selectors. Few rules are ever asked, so for most the text is all that is kept. */
export function selectorsOf(rule: StyleItem): Selector[] {
  if (rule.selectors !== null) return rule.selectors;
  // The text has passed the caller's limits already.
  const { length } = rule.key;
  const list = parse(rule.key, { context: 'selectorList', maxDepth: length, maxLength: length }) as SelectorList;
  return (rule.selectors = list.children.toArray() as Selector[]);
}

/** Appends without spreading, which would overflow the stack on a long list. */
export function appendAll<Element>(list: Element[], more: readonly Element[]): void {
  for (const element of more) list.push(element);
}
