import type { Atrule, Raw, Value } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';

/** The last value of each descriptor in an at-rule's block. */
export function descriptorValues({ block }: Atrule): Map<string, Value | Raw> {
  const values = new Map<string, Value | Raw>();
  for (const node of block?.children ?? []) {
    if (node.type === 'Declaration') values.set(canonicalName(node.property), node.value);
  }
  return values;
}
