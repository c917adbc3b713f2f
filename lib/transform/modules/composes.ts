import { decodeIdent } from '../../ast/escapes.js';
import { functionNameOf, keywordOf } from '../../ast/node-kinds.js';
import { splitAtCommas } from '../../ast/node-lists.js';
import type { CssNode, Declaration, Rule } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import type { CssModule, NameReference } from './css-module.js';
import { specifierOf } from './value-rule.js';

/** The only child of a node that has a list of them. */
export function onlyChild(node: CssNode | null): CssNode | null {
  const children = node && 'children' in node ? node.children : null;
  return children && children.head === children.tail ? children.first : null;
}

/** The name in `.a` or `:local(.a)`. */
function soleClassOf(selector: CssNode | null): string | null {
  const simple = onlyChild(selector);
  if (simple?.type === 'ClassSelector') return decodeIdent(simple.name);
  const isLocal = simple?.type === 'PseudoClassSelector' && canonicalName(simple.name) === 'local';
  return isLocal ? soleClassOf(onlyChild(onlyChild(simple))) : null;
}

/** Reads `a b`, `a global(b)`, `a from global` or `a from "b.css"`. */
function readGroup(nodes: CssNode[], module: CssModule): NameReference[] | null {
  let from: string | null | undefined;
  if (nodes.length > 2 && keywordOf(nodes.at(-2)) === 'from') {
    const [, source] = nodes.splice(-2);
    if (source.type === 'String') from = source.value;
    else if (keywordOf(source) === 'global') from = null;
    else if (source.type === 'Identifier') from = specifierOf(source.name, module);
    if (from === undefined) return null;
  }
  const references: NameReference[] = [];
  for (const node of nodes) {
    const isGlobal = functionNameOf(node) === 'global';
    const name = isGlobal ? onlyChild(node) : node;
    if (name?.type !== 'Identifier' || keywordOf(name) === 'from') return null;
    references.push({ name: decodeIdent(name.name), from: isGlobal ? null : from, node });
  }
  return references.length > 0 ? references : null;
}

function readNames({ value }: Declaration, module: CssModule): NameReference[] | null {
  if (value.type !== 'Value') return null;
  const references = splitAtCommas(value.children).map((group) => readGroup(group, module));
  return references.includes(null) ? null : (references as NameReference[][]).flat();
}

/** Notes a `composes` declaration. `rule` is its style rule, or null if that is nested or under a condition. */
export function readComposes(declaration: Declaration, rule: Rule | null, module: CssModule): void {
  const fail = (type: string, message: string): void => module.set.context.report(type, message, declaration);
  if (rule?.prelude.type !== 'SelectorList')
    return fail('InvalidComposesNesting', '`composes` cannot stand in a nested or conditional rule');
  const classes = rule.prelude.children.toArray().map(soleClassOf);
  if (classes.includes(null)) return fail('InvalidComposesSelector', '`composes` needs a selector that is one class');
  const references = readNames(declaration, module);
  if (!references)
    return fail('InvalidComposes', '`composes` takes class names, then optionally `from global` or `from "file"`');
  for (const reference of references) module.request(reference);
  for (const name of classes as string[]) {
    if (!module.compositions.has(name)) module.compositions.set(name, []);
    const composed = module.compositions.get(name)!;
    for (const reference of references) composed.push(reference);
  }
}
