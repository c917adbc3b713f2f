import type { Printer } from '../../generator/printer.js';
import type { Parser } from '../../parser/parser.js';
import { Token } from '../../tokenizer/token-type.js';
import type { CssNodeCommon, NodeShape } from '../node.js';

/** A comment. The parser keeps only those that start with `!` and stand between top-level rules. */
export interface Comment extends CssNodeCommon {
  type: 'Comment';
  value: string;
}

export const shape: NodeShape = { structure: { value: String } };

/** What is inside a comment token, which the end of the input may have cut short. */
export function commentText(token: string): string {
  return token.slice(2, token.length >= 4 && token.endsWith('*/') ? -2 : undefined);
}

export function parse(parser: Parser): Comment {
  const start = parser.tokenStart;
  const value = commentText(parser.consume(Token.Comment));
  return { type: 'Comment', loc: parser.locate(start), value };
}

export function print(node: Comment, out: Printer): void {
  // A comment has no escapes, so text that would end it early is broken up.
  out.token(Token.Comment, `/*${node.value.replaceAll('*/', '* /')}*/`);
}
