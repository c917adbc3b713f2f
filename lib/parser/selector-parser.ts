import { parse as AnPlusB } from '../ast/nodes/an-plus-b.js';
import { parse as AttributeSelector } from '../ast/nodes/attribute-selector.js';
import { parse as ClassSelector } from '../ast/nodes/class-selector.js';
import { parse as Combinator } from '../ast/nodes/combinator.js';
import { parse as IdSelector } from '../ast/nodes/id-selector.js';
import { parse as Identifier } from '../ast/nodes/identifier.js';
import { parse as NestingSelector } from '../ast/nodes/nesting-selector.js';
import { parse as Nth } from '../ast/nodes/nth.js';
import { parse as Operator } from '../ast/nodes/operator.js';
import { parse as Percentage } from '../ast/nodes/percentage.js';
import { parse as PseudoClassSelector } from '../ast/nodes/pseudo-class-selector.js';
import { parse as PseudoElementSelector } from '../ast/nodes/pseudo-element-selector.js';
import { parse as Raw } from '../ast/nodes/raw.js';
import { parse as SelectorList } from '../ast/nodes/selector-list.js';
import { parse as Selector } from '../ast/nodes/selector.js';
import { parse as String } from '../ast/nodes/string.js';
import { parse as TypeSelector } from '../ast/nodes/type-selector.js';
import { createParse, type ParseFunction } from './create-parse.js';
import type { Dialect, NodeParsers } from './dialect.js';
import { pseudoReaders } from './pseudos.js';
import { selectorScope } from './selector-scope.js';

const nodes: Partial<NodeParsers> = {
  AnPlusB,
  AttributeSelector,
  ClassSelector,
  Combinator,
  IdSelector,
  Identifier,
  NestingSelector,
  Nth,
  Operator,
  Percentage,
  PseudoClassSelector,
  PseudoElementSelector,
  Raw,
  Selector,
  SelectorList,
  String,
  TypeSelector,
};

/** `parse` for selectors alone, for a smaller bundle. Its contexts are `selectorList` (the default) and `selector`. */
export const parse: ParseFunction = /* @__PURE__ */ createParse({
  nodes: nodes as NodeParsers,
  contexts: /* @__PURE__ */ new Map<string, typeof SelectorList | typeof Selector>([
    ['default', SelectorList],
    ['selectorList', SelectorList],
    ['selector', Selector],
  ]),
  scopes: { Selector: selectorScope } as Dialect['scopes'],
  atrules: /* @__PURE__ */ new Map(),
  pseudos: pseudoReaders,
  features: /* @__PURE__ */ new Map(),
});

export default parse;
