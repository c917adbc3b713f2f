import type { CssNode } from '../../ast/nodes.generated.js';
import type { CssLocation } from '../../tokenizer/offset-to-location.js';

/** What is wrong with a selector. `misplaced` is a part that would be valid elsewhere. */
export type SelectorErrorKind =
  'syntax' | 'unknown-pseudo-class' | 'unknown-pseudo-element' | 'invalid-argument' | 'misplaced' | 'unknown-namespace';

/** Why a browser would drop a selector. */
export class SelectorError extends SyntaxError {
  override name = 'SelectorError';
  readonly kind: SelectorErrorKind;
  /** The offending node. Null if the text could not be parsed. */
  readonly node: CssNode | null;
  /** Where the fault is. Null for a tree without positions. */
  readonly loc: CssLocation | null;

  constructor(kind: SelectorErrorKind, message: string, node: CssNode | null, loc = node?.loc ?? null) {
    super(message);
    this.kind = kind;
    this.node = node;
    this.loc = loc;
  }
}
