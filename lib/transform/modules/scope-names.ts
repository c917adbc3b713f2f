import { decodeIdent, encodeIdent } from '../../ast/escapes.js';
import type { List } from '../../ast/list.js';
import { keyword } from '../../ast/names.js';
import type { Atrule, CssNode, Rule } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { Token } from '../../tokenizer/token-type.js';
import { walk } from '../../walker/index.js';
import type { Root } from '../context.js';
import { atruleName } from '../sheet-head.js';
import { significant, splitTokens } from '../text-tokens.js';
import type { CssModule } from './css-module.js';
import { namesInPreludes } from './name-places.js';
import { rewritePrelude } from './rewrite.js';
import { scopeDashedNames } from './scope-dashed.js';
import { scopeDeclaration, scopeIdent } from './scope-declaration.js';
import { scopeSelectors } from './scope-selector.js';

/** What encloses a list of rules. */
interface Surroundings {
  readonly module: CssModule;
  /** The name of the parent, if that is an at-rule. */
  readonly atrule: string;
  /** Whether the rules need no local name of their own under `pure`. */
  readonly isConfined: boolean;
}

const NO_CHECK = 'cssmodules-pure-no-check';

/** Layers are shared between files by design, and an address or a namespace holds no name. */
const UNSCOPED_PRELUDES = ['layer', 'import', 'namespace'];

const skipsPureCheck = ({ file: { css }, isShared }: CssModule): boolean =>
  isShared ||
  (css.includes(NO_CHECK) &&
    splitTokens(css).some(({ type, text }) => type === Token.Comment && text.includes(NO_CHECK)));

/** Reads `:global(a)` or `:local(a)` after `@keyframes`, and returns whether the name is global. */
function unwrapPrelude(rule: Atrule, { set }: CssModule): boolean {
  if (rule.prelude?.type !== 'Raw') return false;
  const [colon, call, name, close, extra] = significant(splitTokens(rule.prelude.value));
  const mode = colon?.type === Token.Colon && close?.text === ')' && !extra ? canonicalName(call.text) : '';
  if (mode === 'global(' || mode === 'local(') rewritePrelude(rule, () => name.text, set.context);
  return mode === 'global(';
}

function scopePreludeNames(rule: Atrule, name: string, module: CssModule): void {
  if (unwrapPrelude(rule, module) || rule.prelude?.type !== 'AtrulePrelude') return;
  if (!module.set.scopes(namesInPreludes[name])) return;
  rule.prelude.children.forEach((node, item) => {
    if (node.type === 'Identifier') node.name = scopeIdent(node.name, module);
    else if (node.type === 'String')
      item.data = { type: 'Identifier', loc: node.loc, name: scopeIdent(encodeIdent(node.value), module) };
  });
}

/** Scopes the rules of the shared modules, or those of all others. */
class Scoper {
  private readonly uncheckedModules = new Map<CssModule, boolean>();

  constructor(private readonly takesShared: boolean) {}

  list(children: List<CssNode>, outer: Surroundings): void {
    for (let item = children.head; item !== null; item = item.next) {
      const node = item.data;
      const module = moduleOf(node, outer.module);
      const isMine = module.isShared === this.takesShared;
      if (node.type === 'Declaration' && isMine) {
        scopeDeclaration(node, outer.atrule, module);
        if (module.set.config.dashedIdents) scopeDashedNames(node, true, module);
      } else if (node.type === 'Rule') {
        if (isMine && outer.atrule !== 'keyframes') this.selectors(node, outer.isConfined, module);
        this.list(node.block.children, { module, atrule: '', isConfined: true });
      } else if (node.type === 'Atrule') {
        const atrule = keyword(atruleName(node)).basename;
        const confines = isMine && this.prelude(node, atrule, module);
        if (node.block) this.list(node.block.children, { module, atrule, isConfined: outer.isConfined || confines });
      }
    }
  }

  private selectors({ prelude }: Rule, isConfined: boolean, module: CssModule): void {
    if (prelude.type !== 'SelectorList') return;
    const { config, context } = module.set;
    for (let item = prelude.children.head; item !== null; item = item.next) {
      if (scopeSelectors(item.data, true, module) || isConfined || !config.pure) continue;
      if (!this.uncheckedModules.has(module)) this.uncheckedModules.set(module, skipsPureCheck(module));
      if (!this.uncheckedModules.get(module))
        context.report('ImpureCSSModuleSelector', 'In a pure module, a selector needs a local class or id', item.data);
    }
  }

  /** Returns whether the rule confines its contents to a local class or id. */
  private prelude(rule: Atrule, name: string, module: CssModule): boolean {
    if (!rule.prelude || UNSCOPED_PRELUDES.includes(name)) return false;
    if (Object.hasOwn(namesInPreludes, name)) scopePreludeNames(rule, name, module);
    const first = rule.prelude.type === 'AtrulePrelude' ? rule.prelude.children.first : null;
    if (first?.type === 'Scope') {
      const confines = scopeSelectors(first.root, true, module);
      scopeSelectors(first.limit, true, module);
      return confines;
    }
    if (name === 'custom-selector' && rule.prelude.type === 'AtrulePrelude')
      scopeSelectors(rule.prelude.children.last, true, module);
    const defines = first?.type === 'Identifier' || first?.type === 'Function';
    if (module.set.config.dashedIdents) scopeDashedNames(rule.prelude, defines, module);
    return false;
  }
}

/** A node belongs to the file that it was written in, and one that a visitor made to the file around it. */
function moduleOf({ loc }: CssNode, around: CssModule): CssModule {
  return !loc || loc.source === around.file.filename ? around : (around.set.byFilename.get(loc.source) ?? around);
}

/** A file may use a counter style before it defines it. One that it does not define is built in, or global. */
function findCounterStyles(root: Root, entry: CssModule): void {
  walk(root, {
    visit: 'Atrule',
    enter(rule) {
      const name = rule.prelude?.type === 'AtrulePrelude' ? rule.prelude.children.first : null;
      if (name?.type === 'Identifier' && atruleName(rule) === 'counter-style')
        moduleOf(rule, entry).counterStyles.add(decodeIdent(name.name));
    },
  });
}

/** Scopes every name in a tree, which may hold the rules of many modules. */
export function scopeNames(root: Root, entry: CssModule): void {
  const top = { module: entry, atrule: '', isConfined: false };
  findCounterStyles(root, entry);
  if ([...entry.set.byFilename.values()].some(({ isShared }) => isShared)) new Scoper(true).list(root.children, top);
  new Scoper(false).list(root.children, top);
}
