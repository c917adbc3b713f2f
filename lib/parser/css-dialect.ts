import { nodeParsers } from '../ast/node-tables.generated.js';
import { atruleReaders } from './atrules.js';
import type { Dialect } from './dialect.js';
import { featureReaders } from './features.js';
import { pseudoReaders } from './pseudos.js';
import { selectorScope } from './selector-scope.js';
import { preludeScope, valueScope } from './value-scope.js';

/** Standard CSS. */
export const cssDialect: Dialect = {
  nodes: nodeParsers,
  contexts: /* @__PURE__ */ new Map<string, NonNullable<ReturnType<Dialect['contexts']['get']>>>([
    ['default', (parser) => parser.nodes.StyleSheet(parser)],
    ['stylesheet', (parser) => parser.nodes.StyleSheet(parser)],
    ['atrule', (parser) => parser.nodes.Atrule(parser)],
    ['atrulePrelude', (parser, { atrule }) => parser.nodes.AtrulePrelude(parser, atrule ? String(atrule) : null)],
    ['mediaQueryList', (parser) => parser.nodes.MediaQueryList(parser)],
    ['mediaQuery', (parser) => parser.nodes.MediaQuery(parser)],
    ['condition', (parser, { kind }) => parser.nodes.Condition(parser, kind)],
    ['rule', (parser) => parser.nodes.Rule(parser)],
    ['selectorList', (parser) => parser.nodes.SelectorList(parser)],
    ['selector', (parser) => parser.nodes.Selector(parser)],
    ['block', (parser) => parser.nodes.Block(parser, true)],
    ['declarationList', (parser) => parser.nodes.DeclarationList(parser)],
    ['declaration', (parser) => parser.nodes.Declaration(parser)],
    ['value', (parser) => parser.nodes.Value(parser)],
  ]),
  scopes: { Value: valueScope, Selector: selectorScope, AtrulePrelude: preludeScope },
  atrules: atruleReaders,
  pseudos: pseudoReaders,
  features: featureReaders,
};
