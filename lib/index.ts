export { version } from '../data/version.generated.js';

export { decode, type DecodeOptions, type Decoded } from './tokenizer/decode.js';
export { LimitError, type Limits } from './tokenizer/limits.js';
export { OffsetToLocation, type CssLocation, type Position } from './tokenizer/offset-to-location.js';
export { tokenNames } from './tokenizer/token-names.js';
export { TokenStream } from './tokenizer/token-stream.js';
export * as tokenTypes from './tokenizer/token-types.js';
export { tokenize, type OnToken, type TokenizeHandler } from './tokenizer/tokenize.js';

export type { CssNodeCommon, Plain } from './ast/node.js';
export type * from './ast/nodes.generated.js';
export { fromPlainObject, toPlainObject } from './ast/plain-objects.js';
export * from './ast/utils.js';

export type { ParseFunction, ParseOptions, SyntaxParseError, TokenIterateContext } from './parser/index.js';
export { parse } from './parser/parse.js';
export type * from './walker/types.js';
export { find, findAll, findLast, walk } from './walker/walk.js';
export type { GeneratedWithMap, GenerateFunction, GenerateHandlers, GenerateOptions } from './generator/index.js';
export type { SourceMap, SourceMapJson } from './generator/source-map.js';
export { generate } from './generator/generate.js';

export type { DefinitionSyntaxError, DSGenerateDecorateFn, DSGenerateOptions } from './definition-syntax/index.js';
export type { DSWalkEnterOrLeaveFn, DSWalkOptions } from './definition-syntax/index.js';
export { definitionSyntax, type DefinitionSyntax } from './definition-syntax/namespace.js';
export type * from './definition-syntax/nodes.js';

export { lexer } from './lexer/default-lexer.js';
export * from './lexer/index.js';

export type {
  AtruleGrammar,
  AtruleParsers,
  FullSyntaxConfig,
  NodeDefinition,
  Recognizer,
  SyntaxConfig,
} from './syntax/config.js';
export { createLexer, createSyntax, fork, type Syntax, type SyntaxExtension } from './syntax/create-syntax.js';
export type { GeneratorContext } from './syntax/generator-context.js';
export type { ParserContext } from './syntax/parser-context.js';
