import type { Raw, Value } from '../../ast/nodes.generated.js';
import { parse, type ParseOptions } from '../../parser/index.js';

// The text has passed the caller's limits already.
const options: ParseOptions = {
  context: 'value',
  parseCustomProperty: true,
  strict: true,
  maxDepth: Infinity,
  maxLength: Infinity,
};

let opened: WeakMap<Raw, Value | null> | undefined;

/** The tree of a custom property's value or of a `var()` fallback, if it is a value with a function or a hash. */
export function openRaw(raw: Raw): Value | null {
  if (!raw.value.includes('(') && !raw.value.includes('#')) return null;
  let value = (opened ??= new WeakMap()).get(raw);
  if (value !== undefined) return value;
  try {
    value = parse(raw.value, options) as Value;
  } catch (error) {
    if ((error as Error).name !== 'SyntaxError') throw error;
    value = null;
  }
  opened.set(raw, value);
  return value;
}
