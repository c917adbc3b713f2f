import type { CssNode, CssNodePlain } from '../ast/nodes.generated.js';
import { parseSelectors } from '../lexer/selector/parse-selectors.js';
import { SelectorError } from '../lexer/selector/selector-error.js';
import type { Limits } from '../tokenizer/limits.js';

/** A selector list as text, or a `SelectorList`, `Selector` or `Raw` node. */
export type SelectorInput = string | CssNode | CssNodePlain;

/** Parses what is still text, and throws its syntax error. */
export function readSelector(input: SelectorInput, limits: Limits | undefined): CssNode {
  if (typeof input !== 'string' && input.type !== 'Raw') return input as CssNode;
  const parsed = parseSelectors(input, limits);
  if (parsed instanceof SelectorError) throw parsed;
  return parsed;
}
