import type { DSNodeTypeOpts } from '../../definition-syntax/nodes.js';
import { Token } from '../../tokenizer/token-type.js';
import type { GenericMatcher, GenericToken } from '../config.js';
import type { Term } from '../matcher/term.js';
import { First } from '../tokens/first.js';
import { Run } from './component.js';

/** Runs a type that a user wrote against css-tree's tokens, among which white space counts. */
export function customGeneric(match: GenericMatcher, range: DSNodeTypeOpts | null): Term {
  return new Run(First.Any & ~First.End, ({ tokens }, start) => {
    const seen: GenericToken[] = [];
    const ends: number[] = [];
    const tokenAt = (offset: number): GenericToken | null => {
      for (let index = ends.at(-1) ?? start; offset >= seen.length && index < tokens.length - 1; index++) {
        const { type, text, node, trivia, spaceBefore } = tokens[index];
        if (index > start && trivia !== '') {
          seen.push({ type: spaceBefore ? Token.WhiteSpace : Token.Comment, value: trivia, node: null });
          ends.push(index);
        }
        seen.push({ type, value: text, node });
        ends.push(index + 1);
      }
      return seen[offset] ?? null;
    };
    const count = match(tokenAt(0) as GenericToken, tokenAt, range);
    return count > 0 && tokenAt(count - 1) !== null ? ends[count - 1] : -1;
  });
}
