import { clone } from '../../../ast/clone.js';
import type { Atrule } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import type { Scope } from '../scope.js';
import type { Siblings } from '../siblings.js';

/** The rules to write for one `@keyframes`: with the prefixed copies that it needs, or none if it is a needless copy. */
export function prefixKeyframes(keyframes: Atrule, { prefixes, support }: Scope, siblings: Siblings): Atrule[] {
  if (prefixes === null) return [keyframes];
  const name = canonicalName(keyframes.name);
  const needed = prefixes.neededSpellings('at-rule.keyframes');
  if (name !== 'keyframes') {
    return prefixes === support && !needed.includes(name) && siblings.hasKeyframes('keyframes', keyframes)
      ? []
      : [keyframes];
  }
  const missing = needed.filter((spelling) => !siblings.hasKeyframes(spelling, keyframes));
  return [...missing.map((spelling) => ({ ...clone(keyframes), name: spelling })), keyframes];
}
