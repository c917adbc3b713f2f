import type { CssNode } from '../ast/nodes.generated.js';
import type { DSNode, DSNodeTypeOpts } from '../definition-syntax/nodes.js';
import type { GenerateOptions } from '../generator/create-generate.js';
import type { Limits } from '../tokenizer/limits.js';
import type { WalkFunction } from '../walker/types.js';

/** A token as a type written in code sees it. White space and comments are tokens too. */
export interface GenericToken {
  /** One of `tokenTypes`. */
  type: number;
  /** The token as written. */
  value: string;
  node: CssNode | null;
}

/** A type written in code. It returns how many tokens it matches, or 0. Past the end, a token is null. */
export type GenericMatcher = (
  token: GenericToken,
  getNextToken: (offset: number) => GenericToken | null,
  range: DSNodeTypeOpts | null,
) => number;

/** A grammar as text, as a tree or as code. */
export type GrammarDefinition = string | DSNode | GenericMatcher;

/** The grammars of an at-rule. */
export interface AtruleDefinition {
  prelude?: GrammarDefinition | null | undefined;
  descriptors?: Record<string, GrammarDefinition> | null | undefined;
}

/** All that a lexer knows. Nothing is merged with the default grammars: `fork()` does that. */
export interface LexerConfig {
  /** Define the types that are written in code, such as `<length>` and `<custom-ident>`. */
  generic?: boolean | undefined;
  cssWideKeywords?: readonly string[] | undefined;
  /** The units of `length`, `angle` and the other kinds of dimension. A list replaces the default one. */
  units?: Record<string, readonly string[]> | undefined;
  types?: Record<string, GrammarDefinition> | undefined;
  properties?: Record<string, GrammarDefinition> | undefined;
  atrules?: Record<string, AtruleDefinition | string | null> | undefined;
  /** The node types, each with a `structure`, for `checkStructure`. */
  node?: Record<string, unknown> | undefined;
}

/** How a lexer prints and walks the nodes of its dialect. */
export interface LexerSyntax {
  generate: (node: CssNode, options?: Pick<GenerateOptions, 'decorator'>) => string;
  walk: WalkFunction;
}

/** Options of the methods that match a value. */
export interface MatchOptions extends Limits {
  /** Refuse a value with `var()` or its kin if no substitution could make it valid. */
  checkSubstitutions?: boolean | undefined;
}
