import { decodeIdent } from '../../../ast/escapes.js';
import { isCustomProperty } from '../../../ast/names.js';
import type { Atrule, CssNode, MediaQueryList } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { Features } from '../../targets/features.js';
import { isExcluded, needs, type Scope } from '../scope.js';

/** Whether `@custom-media` is to be substituted. With no targets it is, since that is what the draft was asked for. */
export function lowersCustomMedia(scope: Scope): boolean {
  if (!scope.context.options.drafts?.customMedia || isExcluded(scope, Features.CustomMediaQueries)) return false;
  return !scope.support.hasTargets || needs(scope, 'at-rule.custom-media');
}

/** The name and queries of an `@custom-media`, or null. https://drafts.csswg.org/mediaqueries-5/#custom-mq */
export function readCustomMedia({ name, prelude }: Atrule): [name: string, queries: MediaQueryList] | null {
  if (prelude?.type !== 'AtrulePrelude' || canonicalName(name) !== 'custom-media') return null;
  const { first, last } = prelude.children;
  return first?.type === 'Identifier' && last?.type === 'MediaQueryList' ? [decodeIdent(first.name), last] : null;
}

/** The name in `(--name)`, or null for any other node. */
export function customMediaName(node: CssNode): string | null {
  const name = node.type === 'Feature' && node.value === null ? decodeIdent(node.name) : '';
  return isCustomProperty(name) ? name : null;
}
