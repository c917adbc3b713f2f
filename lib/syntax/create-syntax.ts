import type { NodeShape } from '../ast/node.js';
import { fromPlainObject, toPlainObject } from '../ast/plain-objects.js';
import { createGenerate, type GenerateFunction } from '../generator/create-generate.js';
import { defaultLexerConfig } from '../lexer/default-lexer.js';
import { Lexer, type LexerConfig } from '../lexer/index.js';
import { createParse, type ParseFunction } from '../parser/create-parse.js';
import { tokenize } from '../tokenizer/tokenize.js';
import { createWalk } from '../walker/create-walk.js';
import { standardRoutes } from '../walker/routes.generated.js';
import { routeOf } from '../walker/routes.js';
import type { WalkFunction } from '../walker/types.js';
import type { FullSyntaxConfig, SyntaxConfig } from './config.js';
import { createDialect } from './create-dialect.js';
import { toPrint, type Generate } from './generator-context.js';
import { mergeConfig } from './merge-config.js';
import { standardTables } from './standard-config.js';

/** What `fork()` takes: additions to a dialect, or a function that gets a copy of it and returns a whole one. */
export type SyntaxExtension = SyntaxConfig | ((config: FullSyntaxConfig) => SyntaxConfig);

/** The root entry's functions, for one dialect. */
export interface Syntax extends Pick<WalkFunction, 'find' | 'findLast' | 'findAll'> {
  lexer: Lexer;
  createLexer: (config?: SyntaxConfig) => Lexer;
  tokenize: typeof tokenize;
  parse: ParseFunction;
  generate: GenerateFunction;
  walk: WalkFunction;
  fromPlainObject: typeof fromPlainObject;
  toPlainObject: typeof toPlainObject;
  fork: (extension: SyntaxExtension) => Syntax;
}

function extend(base: Partial<FullSyntaxConfig>, extension: SyntaxExtension): Syntax {
  if (typeof extension === 'function') return createSyntax(extension(mergeConfig(base, {})));
  return assemble(mergeConfig(base, extension ?? {}));
}

function walkerFor(shapes: Record<string, NodeShape>): WalkFunction {
  const routes = Object.fromEntries(Object.entries(shapes).map(([type, shape]) => [type, routeOf(shape)]));
  const isStandard = Object.entries(standardRoutes).every(([type, route]) => String(routes[type]) === String(route));
  return createWalk(routes, isStandard);
}

function assemble(config: FullSyntaxConfig): Syntax {
  const definitions = Object.entries(config.node);
  const shapes = definitions.map(([type, { structure = {}, walkContext }]) => [type, { structure, walkContext }]);
  const prints = Object.entries<{ generate?: Generate }>(config.node).flatMap(([type, { generate }]) =>
    generate ? [[type, toPrint(generate)]] : [],
  );
  const node = Object.fromEntries(shapes) as Record<string, NodeShape>;
  const walk = walkerFor(node);
  const syntax = {
    createLexer: (own?: SyntaxConfig) => new Lexer({ node, ...own } as LexerConfig, syntax),
    tokenize,
    parse: Object.assign(createParse(createDialect(config)), { config }),
    generate: createGenerate(Object.fromEntries(prints) as object),
    walk,
    find: walk.find,
    findLast: walk.findLast,
    findAll: walk.findAll,
    fromPlainObject,
    toPlainObject,
    fork: (extension: SyntaxExtension) => extend(config, extension),
  } as unknown as Syntax;
  syntax.lexer = new Lexer({ ...config, node } as LexerConfig, syntax);
  return syntax;
}

/** Makes a dialect from a whole configuration. A table of the parser that it leaves out is the standard one. */
export function createSyntax(config: SyntaxConfig): Syntax {
  const missing = Object.entries(standardTables()).filter(([key]) => !config[key as keyof SyntaxConfig]);
  return assemble(mergeConfig(Object.fromEntries(missing), config));
}

/**
 * Makes a dialect of CSS. The syntax that it comes from does not change.
 *
 * @example
 * const { lexer } = fork({ properties: { color: '| brand' }, types: { 'length-percentage': '| gutter' } });
 */
export function fork(extension: SyntaxExtension): Syntax {
  return extend({ ...defaultLexerConfig(), ...standardTables() } as FullSyntaxConfig, extension);
}

/** Makes a lexer that knows only the given grammars. */
export function createLexer(config?: SyntaxConfig): Lexer {
  return new Lexer({ node: defaultLexerConfig().node, ...config } as LexerConfig);
}
