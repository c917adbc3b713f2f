import type { DSNode } from '../../definition-syntax/nodes.js';
import { closerOf, Token } from '../../tokenizer/token-type.js';
import { classOf, First } from '../tokens/first.js';
import { isPunctuation, type ValueToken } from '../value-token.js';
import type { Matcher } from './matcher.js';
import type { Site } from './site.js';
import type { Step } from './step.js';
import { Term } from './term.js';

/** One token with a given lowercase name: a keyword, a function's opening, an at-keyword or punctuation. */
export class Literal extends Term {
  constructor(
    readonly syntax: DSNode,
    readonly type: Token,
    readonly name: string,
  ) {
    super(classOf(type, name) & ~First.Math, closerOf(type) === Token.EOF);
  }

  override matchAt(matcher: Matcher, { type, name, index }: ValueToken): Step | null {
    return type === this.type && name === this.name ? matcher.take(index, index + 1, this.syntax, 0) : null;
  }
}

/** Tokens that must be spelled as in the grammar, white space included: `'progid:'`, or a number such as `90deg`. */
export class Spelling extends Term {
  constructor(
    private readonly syntax: DSNode,
    private readonly expected: readonly ValueToken[],
  ) {
    super(expected[0].bit, expected.length === 1 && closerOf(expected[0].type) === Token.EOF);
  }

  override matchAt(matcher: Matcher, { index }: ValueToken): Step | null {
    matcher.isBeyondShape = true;
    const isSpelled = this.expected.every((expected, offset) => {
      const token = matcher.tokens[index + offset];
      if (token.type !== expected.type || (offset > 0 && token.trivia !== expected.trivia)) return false;
      if (token.type < Token.Number || token.type > Token.Dimension) return token.value === expected.value;
      return token.number === expected.number && token.name === expected.name;
    });
    return isSpelled ? matcher.take(index, index + this.expected.length, this.syntax, 0) : null;
  }
}

function startsList({ tokens, start }: Matcher, index: number): boolean {
  if (index === start) return true;
  const previous = tokens[index - 1];
  return previous.size > 1 || previous.type === Token.Comma || isPunctuation(previous, '/');
}

function endsList({ tokens, end }: Matcher, index: number): boolean {
  return index >= end || tokens[index].bit === First.End || isPunctuation(tokens[index], '/');
}

/**
 * A comma must be left out if all before it or all after it is, or if it would follow another.
 * https://drafts.csswg.org/css-values-4/#comb-comma
 */
export class Comma extends Term {
  constructor(private readonly syntax: DSNode) {
    super(First.Comma | First.Empty, false);
  }

  override matchAt(matcher: Matcher, { index }: ValueToken): Step | null {
    if (startsList(matcher, index)) return null;
    const step = matcher.take(index, index + 1, this.syntax, 0);
    return endsList(matcher, index + 1) ? null : step;
  }

  override advance(matcher: Matcher, from: Step, follow: number, site: Site | null, out: Step[]): void {
    const { bit } = matcher.tokens[from.end];
    if ((bit & First.Comma) !== 0) super.advance(matcher, from, follow, site, out);
    else if (startsList(matcher, from.end) || endsList(matcher, from.end)) out.push(from);
  }
}
