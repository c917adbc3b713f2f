import type { List } from '../ast/list.js';
import type { NodeStructure } from '../ast/node.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { ParseOptions } from '../parser/options.js';
import type { GeneratorContext } from './generator-context.js';
import type { ParserContext } from './parser-context.js';

/** A standard node, or one of a dialect's own types. */
export type AnyNode = CssNode | { type: string; loc?: CssNode['loc'] | null };

/** What a dialect's function may return as a node's children. */
export type Children = List<AnyNode> | List<CssNode> | AnyNode[];

/** A node type. A fork's definition of a standard type may give only the parts that it changes. */
export interface NodeDefinition {
  name?: string | undefined;
  /** What each field may hold. The walker follows the fields that hold nodes, and `checkStructure` checks all. */
  structure?: NodeStructure | undefined;
  /** The field of the walker's `this` that holds the node while its children are visited. */
  walkContext?: string | undefined;
  /** Reads the node from the token at the cursor, and leaves the cursor after it. */
  parse?(this: ParserContext, ...args: unknown[]): AnyNode;
  generate?(this: GeneratorContext, node: AnyNode): void;
}

/** The argument of a `Recognizer`'s functions. */
export interface RecognizerContext {
  recognizer: Recognizer;
}

/** Reads a function's arguments, or what stands between brackets. */
export type ReadArguments = (this: ParserContext, recognizer: Recognizer) => Children;

/** How the tokens of a value, a selector or a prelude become nodes. */
interface RecognizerSteps {
  /** Reads the node at the cursor, or returns nothing where the sequence ends. */
  getNode(this: ParserContext, context: RecognizerContext): AnyNode | null | undefined;
  /** Called for white space, before the node after it (null at the end) joins `children`. */
  onWhiteSpace?(this: ParserContext, next: AnyNode | null, children: List<CssNode>, context: RecognizerContext): void;
}

/** The steps, and by lowercase name the readers of functions whose arguments are not a plain sequence. */
export interface Recognizer extends RecognizerSteps {
  [functionName: string]: ((this: ParserContext, ...args: never[]) => unknown) | undefined;
}

/** How an at-rule is read. A part left out is read as in an unknown at-rule. */
export interface AtruleParsers {
  prelude?: ((this: ParserContext) => Children) | null | undefined;
  /** `nested` says that the enclosing block holds declarations. */
  block?: ((this: ParserContext, nested: boolean) => AnyNode) | null | undefined;
}

/** A grammar in definition syntax. In `fork()`, one that starts with `|` adds to the present one, and null removes it. */
export type GrammarPatch = string | null;

/** The grammars of an at-rule. */
export interface AtruleGrammar {
  prelude?: GrammarPatch | undefined;
  descriptors?: Record<string, GrammarPatch> | null | undefined;
}

/** A dialect of CSS: the lexer's grammars, then the parser's tables. */
export interface SyntaxConfig {
  /** Whether the lexer has the built-in types, such as `<length>`. */
  generic?: boolean | undefined;
  cssWideKeywords?: string[] | undefined;
  /** The units of each numeric type. A list replaces the standard one. */
  units?: Record<string, string[]> | undefined;
  types?: Record<string, GrammarPatch> | undefined;
  properties?: Record<string, GrammarPatch> | undefined;
  atrules?: Record<string, AtruleGrammar | string | null> | undefined;
  node?: Record<string, NodeDefinition | NonNullable<NodeDefinition['parse']>> | undefined;
  atrule?: Record<string, { parse?: AtruleParsers | undefined }> | undefined;
  pseudo?: Record<string, { parse?: ((this: ParserContext) => Children) | undefined }> | undefined;
  scope?: Record<string, Partial<Recognizer>> | undefined;
  /** By the kind of condition, then by name: the readers of tests such as `selector()`. */
  features?: Record<string, Record<string, (this: ParserContext) => AnyNode>> | undefined;
  /** The values of `parse`'s `context` option: a node type's name, or a function. */
  parseContext?: Record<string, string | ((this: ParserContext, options: ParseOptions) => AnyNode)> | undefined;
}

/** A whole dialect, as the callback form of `fork()` gets it. */
export type FullSyntaxConfig = {
  [Key in Exclude<keyof SyntaxConfig, 'node' | 'scope' | 'types' | 'properties'>]-?: NonNullable<SyntaxConfig[Key]>;
} & {
  types: Record<string, string>;
  properties: Record<string, string>;
  node: Record<string, NodeDefinition & Required<Pick<NodeDefinition, 'parse' | 'generate'>>>;
  scope: Record<string, Recognizer>;
};
