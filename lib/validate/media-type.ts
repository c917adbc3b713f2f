import type { MediaQuery } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import { rangeOf, tokensIn, type Range } from './range.js';
import type { Sheet } from './sheet.js';

/** A query's media type in lower case, and its place. */
export function mediaTypeOf(query: MediaQuery, { css }: Sheet): (Range & { text: string }) | null {
  if (query.mediaType === null) return null;
  const { start, end } = tokensIn(css, rangeOf(query))[query.modifier ? 1 : 0];
  return { start, end, text: canonicalName(query.mediaType) };
}
