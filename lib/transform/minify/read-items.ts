import { atruleRoles } from '../../../data/minify/spellings.js';
import type { List } from '../../ast/list.js';
import { keyword } from '../../ast/names.js';
import type { Atrule, CssNode, Rule, Selector, SelectorList } from '../../ast/nodes.generated.js';
import type { DeclarationPool } from './declarations/pool.js';
import type { Body, Item, OpaqueItem, StyleItem } from './items.js';
import { lookUp, print } from './nodes.js';
import { shortenPrelude } from './queries.js';
import { shortenSelector } from './selectors/shorten.js';

function opaque(kind: OpaqueItem['kind'], node: CssNode, key = ''): OpaqueItem {
  return { kind, node, key, declarations: [], children: [] };
}

/** What the minifier knows of an at-rule, by its name. */
export function roleOf(node: Atrule): (typeof atruleRoles)[string] | undefined {
  const { name, basename } = keyword(node.name);
  return lookUp(atruleRoles, basename === 'keyframes' ? basename : name);
}

function textOf(selector: Selector): string {
  const { head, tail } = selector.children;
  return head !== null && head === tail && head.data.type === 'ClassSelector' ? `.${head.data.name}` : print(selector);
}

/** Reads a tree into items. It shortens selectors and queries in place, and leaves declarations as they are. */
export class ItemReader {
  /** Text that may hold a `style()` query, apart from the declarations of style rules. */
  readonly queryTexts: string[] = [];
  private hasNamespace = false;

  constructor(readonly pool: DeclarationPool) {}

  readBody<Target extends Body>(nodes: List<CssNode>, body: Target, isInStyleRule: boolean): Target {
    let { declarations } = body;
    for (let link = nodes.head; link !== null; link = link.next) {
      const node = link.data;
      if (node.type !== 'Declaration') {
        body.children.push(this.readItem(node, isInStyleRule));
        continue;
      }
      if (link.prev !== null && link.prev.data.type !== 'Declaration') {
        body.children.push({ kind: 'run', key: '', declarations: (declarations = []), children: [] });
      }
      declarations.push({ node, entry: this.pool.entryOf(node.property, node.value, node.important) });
    }
    return body;
  }

  private readItem(node: CssNode, isInStyleRule: boolean): Item {
    if (node.type === 'Atrule') return this.readAtrule(node, isInStyleRule);
    if (node.type === 'Rule' && node.prelude.type === 'SelectorList')
      return this.readRule(node, node.prelude, isInStyleRule);
    return opaque(node.type === 'Comment' ? 'inert' : 'barrier', node);
  }

  private readRule(node: Rule, list: SelectorList, isInStyleRule: boolean): Item {
    const selectors: Selector[] = [];
    const seen = list.children.head === list.children.tail ? null : new Set<string>();
    let key = '';
    for (let link = list.children.head; link !== null; link = link.next) {
      const selector = link.data;
      if (selector.type !== 'Selector') return opaque('barrier', node);
      shortenSelector(selector, isInStyleRule, this.hasNamespace);
      const text = textOf(selector);
      if (seen?.has(text)) continue;
      seen?.add(text);
      selectors.push(selector);
      key = key === '' ? text : `${key},${text}`;
    }
    return this.readBody(node.block.children, styleItem(node, selectors, key, key.length), true);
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
    const group: Item = { kind: 'group', node, key, declarations: [], children: [], name };
    return this.readBody(node.block.children, group, isInStyleRule && name !== 'scope');
  }
}

/** A style rule with nothing in it yet. */
export function styleItem(node: Rule, selectors: Selector[], key: string, selectorSize: number): StyleItem {
  return {
    kind: 'style',
    node,
    key,
    declarations: [],
    children: [],
    selectors,
    selectorSize,
    needs: undefined,
    ranks: undefined,
  };
}
