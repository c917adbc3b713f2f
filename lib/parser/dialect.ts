import type { List } from '../ast/list.js';
import type { nodeParsers } from '../ast/node-tables.generated.js';
import type { Block, CssNode } from '../ast/nodes.generated.js';
import type { ParseOptions } from './options.js';
import type { Parser } from './parser.js';

// A reader starts at the first token of its construct and leaves the cursor on the first token after it.

export type NodeParsers = typeof nodeParsers;
export type ReadChildren = (parser: Parser, scope: SequenceScope) => List<CssNode>;

/** How the tokens of one kind of sequence, such as a value or a selector, become nodes. */
export interface SequenceScope {
  /** Reads the node at the cursor, or gives nothing where the sequence ends. */
  getNode: (parser: Parser, scope: SequenceScope) => CssNode | undefined;
  /** Called for white space, before the node after it (null at the end) joins `children`. */
  onWhiteSpace: ((parser: Parser, next: CssNode | null, children: List<CssNode>, tokenIndex?: number) => void) | null;
  /** The reader of a function whose arguments are not a plain sequence. */
  argumentsOf(lowercaseName: string): ReadChildren | undefined;
}

export interface AtruleReaders {
  prelude?: ((parser: Parser) => List<CssNode>) | null | undefined;
  block?: ((parser: Parser, nested: boolean) => Block) | null | undefined;
}

/** All that the one parser looks up, and so all that `fork()` can replace. Names are lowercase. */
export interface Dialect {
  nodes: NodeParsers;
  contexts: ReadonlyMap<string, (parser: Parser, options: ParseOptions) => CssNode>;
  scopes: { Value: SequenceScope; Selector: SequenceScope; AtrulePrelude: SequenceScope };
  atrules: ReadonlyMap<string, AtruleReaders>;
  pseudos: ReadonlyMap<string, (parser: Parser) => List<CssNode>>;
  /** The functions that a condition may hold, by the condition's kind. Null marks one that is a plain `GeneralEnclosed`. */
  features: ReadonlyMap<string, ReadonlyMap<string, ((parser: Parser) => CssNode) | null>>;
}
