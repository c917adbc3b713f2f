import type { CssNode } from '../../../ast/nodes.generated.js';
import { lexer } from '../../../lexer/default-lexer.js';
import type { LexerMatchResult } from '../../../lexer/index.js';
import type { Browsers } from '../browsers.js';
import { toValue, type Surroundings } from '../nodes.js';

/** The declaration whose value is being shortened. */
export interface Subject {
  /** The property's name, in lowercase. */
  readonly name: string;
  /** The name under which tables list it: `-webkit-transition` is `transition`. */
  readonly tableName: string;
  readonly browsers: Browsers;
}

/** Gives a shorter node that means the same wherever it stands, or the node itself. */
export type TokenRewrite = (node: CssNode, around: Surroundings, browsers: Browsers) => CssNode;

/** Gives a shorter value, or `nodes` itself. It may assume that the value is valid: if not, its result is discarded. */
export type ValuePass = (nodes: CssNode[], subject: Subject) => CssNode[];

export function match(name: string, nodes: CssNode[]): LexerMatchResult {
  return lexer.matchProperty(name, toValue(nodes));
}

/** Whether the value is valid as it stands, with nothing left to substitute. */
export function accepts(name: string, nodes: CssNode[]): boolean {
  const result = match(name, nodes);
  return result.error === null && !result.deferred;
}
