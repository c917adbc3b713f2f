import type { CssNode } from '../../../ast/nodes.generated.js';
import { specificity } from '../../../selectors/specificity.js';
import { pseudoClass, selectorOf, type Parts } from './parts.js';

export const specificityOf = (parts: Parts): readonly number[] => specificity(selectorOf(parts));

const placeholderTypes = ['IdSelector', 'ClassSelector', 'TypeSelector'] as const;

/** Simple selectors that match everything and have the given specificity: no id, class or element is called `#`. */
export function padding(amounts: readonly number[]): CssNode[] {
  return placeholderTypes.flatMap((type, place) =>
    Array.from({ length: amounts[place] }, () => pseudoClass('not', [[{ type, name: '\\#' }]])),
  );
}

/** `:not(*)`, which matches nothing and has no specificity. */
export const nothing = (): CssNode => pseudoClass('not', [[{ type: 'TypeSelector', name: '*' }]]);
