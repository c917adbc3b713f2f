import { atruleRoles } from '../../../data/minify/spellings.js';
import type { List, ListItem } from '../../ast/list.js';
import { lookup } from '../../ast/lookup.js';
import { keyword } from '../../ast/names.js';
import { listFrom } from '../../ast/node-lists.js';
import type { Atrule, CssNode, Rule, Selector, SelectorList } from '../../ast/nodes.generated.js';
import type { DeclarationPool, Occurrence } from './declarations/pool.js';
import type { Body, Item, OpaqueItem, StyleItem } from './items.js';
import { print } from './nodes.js';
import { shortenPrelude } from './queries.js';
import { shortenSelector } from './selectors/shorten.js';
import { selectorListText } from './selectors/text.js';

/** The node of a rule that was read early. */
type Shell = { item?: Item };
type Link = ListItem<CssNode> | null;

const isSelector = (node: CssNode): node is Selector => node.type === 'Selector';

function opaque(kind: OpaqueItem['kind'], node: CssNode, key = ''): OpaqueItem {
  return { kind, node, key, declarations: [], children: [] };
}

/** What the minifier knows of an at-rule, by its name. */
export function roleOf(node: Atrule): (typeof atruleRoles)[string] | undefined {
  const { name, basename } = keyword(node.name);
  return lookup(atruleRoles, basename === 'keyframes' ? basename : name);
}

/** Reads a tree into items. It shortens selectors and queries in place, and leaves declarations as they are. */
export class ItemReader {
  /** Text that may hold a `style()` query, apart from the declarations of style rules. */
  readonly queryTexts: string[] = [];
  private hasNamespace = false;
  private isEarly = false;
  private readonly emptied = {
    prelude: { type: 'SelectorList', children: listFrom([]) },
    block: { type: 'Block', children: listFrom([]) },
  } as const;
  /** An array that grows by `push` takes room for 17, and most blocks are tiny. They get an exact copy of this one. */
  private readonly scratch: Occurrence[] = [];

  constructor(readonly pool: DeclarationPool) {}

  readBody<Target extends Body>(nodes: List<CssNode>, body: Target, isInStyleRule: boolean): Target {
    let link = this.readDeclarations(nodes.head, body);
    while (link !== null) {
      if (link.data.type === 'Declaration') {
        const run: Item = { kind: 'run', key: '', declarations: [], children: [] };
        body.children.push(run);
        link = this.readDeclarations(link, run);
      } else {
        body.children.push((link.data as Shell).item ?? this.readItem(link.data, isInStyleRule));
        link = link.next;
      }
    }
    return body;
  }

  /**
   * Reads a top-level rule as soon as it is parsed, and empties its node. What was in it then dies young, which is far
   * cheaper than having the garbage collector move it.
   */
  readEarly(node: Rule | Atrule): void {
    if (node.type === 'Atrule' && roleOf(node) !== 'group') {
      this.hasNamespace ||= keyword(node.name).name === 'namespace';
      return;
    }
    this.isEarly = true;
    const item = ((node as Shell).item = this.readItem(node, false));
    this.isEarly = false;
    if (item.kind !== 'style' && item.kind !== 'group') return;
    node.block = this.emptied.block;
    if (node.type === 'Rule') node.prelude = this.emptied.prelude;
  }

  /** Gives the link after the last declaration. */
  private readDeclarations(first: Link, body: Body): Link {
    const { scratch } = this;
    let count = 0;
    let link = first;
    for (; link !== null && link.data.type === 'Declaration'; link = link.next) {
      const node = link.data;
      scratch[count++] = { loc: node.loc, entry: this.pool.entryOf(node.property, node.value, node.important) };
    }
    body.declarations = scratch.slice(0, count);
    return link;
  }

  private readItem(node: CssNode, isInStyleRule: boolean): Item {
    if (node.type === 'Atrule') return this.readAtrule(node, isInStyleRule);
    if (node.type === 'Rule' && node.prelude.type === 'SelectorList')
      return this.readRule(node, node.prelude, isInStyleRule);
    return opaque(node.type === 'Comment' ? 'inert' : 'barrier', node);
  }

  private readRule(node: Rule, list: SelectorList, isInStyleRule: boolean): Item {
    const { head, tail } = list.children;
    const selectors = head !== null && head === tail ? [head.data] : list.children.toArray();
    if (!selectors.every(isSelector)) return opaque('barrier', node);
    for (const selector of selectors) shortenSelector(selector, isInStyleRule, this.hasNamespace);
    const key = selectorListText(selectors);
    return this.readBody(
      node.block.children,
      styleItem(node.loc, this.isEarly ? null : selectors, key, key.length),
      true,
    );
  }

  private readAtrule(node: Atrule, isInStyleRule: boolean): Item {
    const { name } = keyword(node.name);
    const role = roleOf(node);
    this.hasNamespace ||= name === 'namespace';
    if (name === 'import' || role === 'group') shortenPrelude(node, this.pool.browsers);
    if (role === undefined || role === 'keyframes') this.queryTexts.push(print(node));
    if (role === undefined || (node.block === null && name !== 'layer')) return opaque('barrier', node);
    const prelude = node.prelude ? print(node.prelude) : '';
    const key = name === 'layer' && prelude === '' ? '' : `@${name} ${prelude}`;
    if (role !== 'group' || node.block === null) return opaque('inert', node, key);
    if (name === 'container') this.queryTexts.push(prelude);
    node.name = name;
    const group: Item = { kind: 'group', node, key, declarations: [], children: [], name };
    return this.readBody(node.block.children, group, isInStyleRule && name !== 'scope');
  }
}

/** A style rule with nothing in it yet. */
export function styleItem(
  loc: Rule['loc'],
  selectors: Selector[] | null,

  key: string,
  selectorSize: number,
): StyleItem {
  return {
    kind: 'style',
    loc,
    key,
    declarations: [],
    children: [],
    selectors,
    selectorSize,
    needs: undefined,
    ranks: undefined,
  };
}
