import { isCustomProperty } from '../../ast/names.js';
import type { Atrule, AtrulePrelude, CssNode, Declaration, Raw, Value } from '../../ast/nodes.generated.js';
import { generate } from '../../generator/index.js';
import type { ParseOptions } from '../../parser/options.js';
import { walk } from '../../walker/index.js';
import type { PassContext } from '../context.js';
import { parserFor } from '../read/dialect.js';

type Rewrite = (text: string) => string;

/** Parses text that takes the place of `old`. What cannot be parsed stays raw. */
export function parseInPlaceOf(old: CssNode, text: string, as: ParseOptions, { options }: PassContext): CssNode {
  const { maxDepth, maxLength } = options;
  try {
    const node = parserFor(options)(text, { ...as, maxDepth, maxLength });
    walk(node, (made: CssNode) => void (made.loc = old.loc));
    return node;
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    return { type: 'Raw', loc: old.loc, value: text };
  }
}

/** The text of a node, exactly as written if it is raw. */
export const textOf = (node: CssNode | null): string =>
  !node ? '' : node.type === 'Raw' ? node.value : generate(node);

/** Changes a declaration's value as text. */
export function rewriteValue(declaration: Declaration, rewrite: Rewrite, context: PassContext): void {
  const { value, property } = declaration;
  const before = textOf(value);
  const text = rewrite(before);
  if (text === before) return;
  declaration.value = isCustomProperty(property)
    ? { type: 'Raw', loc: value.loc, value: text }
    : (parseInPlaceOf(value, text, { context: 'value' }, context) as Value | Raw);
}

/** Changes an at-rule's prelude as text. */
export function rewritePrelude(rule: Atrule, rewrite: Rewrite, context: PassContext): void {
  const before = textOf(rule.prelude);
  const text = rewrite(before);
  if (text === before || !rule.prelude) return;
  const as = { context: 'atrulePrelude', atrule: rule.name };
  rule.prelude = parseInPlaceOf(rule.prelude, text, as, context) as AtrulePrelude | Raw;
}
