import { decodeIdent, encodeIdent } from '../ast/escapes.js';
import type { ListItem } from '../ast/list.js';
import { keyword } from '../ast/names.js';
import type { Atrule, CssNode, Selector } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { Token } from '../tokenizer/token-type.js';
import { atruleName } from '../transform/sheet-head.js';
import { splitTokens } from '../transform/text-tokens.js';
import { find, walk } from '../walker/index.js';
import type { Sheet } from './graph.js';
import { statement, stringNode } from './nodes.js';

// A namespace holds only in the file that declares it. In one file for all, prefixes that clash are renamed, and a
// default namespace that not every file has becomes a prefix. https://drafts.csswg.org/css-namespaces/#scope

const DEFAULT = '';

/** The preludes in these look like selectors, but select no element. */
const NO_ELEMENTS = ['keyframes', 'page'];

/** The default namespace does not reach the subject of a selector in these. https://drafts.csswg.org/selectors/#matches */
const SHIELDS_SUBJECT = ['is', 'where', 'not', 'has', 'host', 'host-context'];

function declaredIn({ namespaces }: Sheet): Map<string, string> {
  const declared = new Map<string, string>();
  for (const { prelude, block } of namespaces) {
    const parts = prelude?.type === 'AtrulePrelude' && !block ? prelude.children.toArray() : [];
    const address = parts.pop();
    const [prefix, extra] = parts;
    if ((address?.type !== 'Url' && address?.type !== 'String') || extra) continue;
    if (!prefix || prefix.type === 'Identifier')
      declared.set(prefix ? decodeIdent(prefix.name) : DEFAULT, address.value);
  }
  return declared;
}

function renamePrefix(name: string, prefixOf: (prefix: string) => string | undefined, takesDefault: boolean): string {
  const [first, second] = splitTokens(name);
  const hasPrefix = first.type === Token.Ident && second?.text === '|';
  const prefix = hasPrefix ? prefixOf(decodeIdent(first.text)) : takesDefault && !second && prefixOf(DEFAULT);
  return prefix ? `${encodeIdent(prefix)}|${hasPrefix ? name.slice(first.text.length + 1) : name}` : name;
}

/** These stand for an element that is not tested for a namespace. */
function isFeatureless(node: CssNode): boolean {
  return node.type === 'PseudoClassSelector' && ['host', 'host-context'].includes(canonicalName(node.name));
}

/** Spells out the `*` that a compound selector with no type implies. */
function addUniversals({ children }: Selector, prefix: string, skipsSubject: boolean): void {
  let start: ListItem<CssNode> | null = null;
  let needsType = true;
  for (let item = children.head; item !== null; item = item.next) {
    const node = item.data;
    if (node.type === 'Combinator') continue;
    start ??= item;
    needsType &&= node.type !== 'TypeSelector' && !isFeatureless(node);
    if (item.next && item.next.data.type !== 'Combinator') continue;
    if (needsType && (item.next || !skipsSubject))
      children.insertData({ type: 'TypeSelector', loc: start.data.loc, name: `${encodeIdent(prefix)}|*` }, start);
    [start, needsType] = [null, true];
  }
}

function renameIn({ file }: Sheet, prefixOf: (prefix: string) => string | undefined): void {
  const defaultPrefix = prefixOf(DEFAULT);
  walk(file.ast, {
    enter: (node: CssNode) => (NO_ELEMENTS.includes(keyword(atruleName(node)).basename) ? walk.skip : undefined),
    leave(node: CssNode) {
      if (node.type === 'TypeSelector') node.name = renamePrefix(node.name, prefixOf, true);
      else if (node.type === 'AttributeSelector') node.name.name = renamePrefix(node.name.name, prefixOf, false);
      else if (node.type === 'Selector' && defaultPrefix)
        addUniversals(node, defaultPrefix, SHIELDS_SUBJECT.includes(canonicalName(this.function?.name ?? '')));
    },
  });
}

/** Makes every sheet's selectors mean the same under one set of `@namespace` rules, and returns those. */
export function mergeNamespaces(sheets: readonly Sheet[]): Atrule[] {
  if (sheets.every(({ namespaces }) => namespaces.length === 0)) return [];
  const selecting = sheets.filter(({ file }) => find(file.ast, ({ type }) => type === 'Selector'));
  const declarations = selecting.map(declaredIn);
  const sharesDefault = new Set(declarations.map((declared) => declared.get(DEFAULT))).size === 1;
  const addresses = new Map<string, string>();
  const assigned = new Map<string, string>();
  const rules: Atrule[] = [];

  function assign(prefix: string, address: string, { loc }: Atrule): string {
    const key = JSON.stringify([prefix, address]);
    if (assigned.has(key)) return assigned.get(key)!;
    let name = prefix;
    for (let count = addresses.size; addresses.has(name) || (name === DEFAULT && !sharesDefault);)
      name = `${prefix || 'ns'}${++count}`;
    addresses.set(name, address);
    assigned.set(key, name);
    const identifier: CssNode[] = name === DEFAULT ? [] : [{ type: 'Identifier', loc, name: encodeIdent(name) }];
    rules.push(statement('namespace', [...identifier, stringNode(address, loc)], loc));
    return name;
  }

  const renamings = declarations.map(
    (declared, index) =>
      new Map(
        [...declared].map(([prefix, address]) => [prefix, assign(prefix, address, selecting[index].namespaces[0])]),
      ),
  );
  // A prefix that the file does not declare voids its rule, and has to go on doing so.
  const undeclared = (prefix: string) =>
    prefix !== DEFAULT && addresses.has(prefix) ? `undeclared-${prefix}` : undefined;
  selecting.forEach((sheet, index) => renameIn(sheet, (prefix) => renamings[index].get(prefix) ?? undeclared(prefix)));
  return rules;
}
