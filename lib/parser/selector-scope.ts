import type { List } from '../ast/list.js';
import { NO_LOCATION } from '../ast/node.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Char } from '../tokenizer/char-code.js';
import { Token } from '../tokenizer/token-type.js';
import type { SequenceScope } from './dialect.js';
import type { Parser } from './parser.js';

function readAtDelimiter(parser: Parser): CssNode | undefined {
  const { nodes } = parser;
  switch (parser.code()) {
    case Char.Dot:
      return nodes.ClassSelector(parser);
    case Char.Plus:
    case Char.GreaterThan:
    case Char.Tilde:
    case Char.Slash:
      return nodes.Combinator(parser);
    case Char.Pipe:
      return parser.isDelim(Char.Pipe, 1) ? nodes.Combinator(parser) : nodes.TypeSelector(parser);
    case Char.Asterisk:
      return nodes.TypeSelector(parser);
    case Char.Hash:
      return nodes.IdSelector(parser);
    case Char.Ampersand:
      return nodes.NestingSelector(parser);
    default:
      return undefined;
  }
}

function startsPseudoElement(parser: Parser): boolean {
  let ahead = 1;
  while (parser.lookupType(ahead) === Token.Comment) ahead++;
  return parser.lookupType(ahead) === Token.Colon;
}

function getNode(parser: Parser): CssNode | undefined {
  const { nodes } = parser;
  switch (parser.tokenType) {
    case Token.Delim:
      return readAtDelimiter(parser);
    case Token.Ident:
      return nodes.TypeSelector(parser);
    case Token.Colon:
      return startsPseudoElement(parser) ? nodes.PseudoElementSelector(parser) : nodes.PseudoClassSelector(parser);
    case Token.LeftSquareBracket:
      return nodes.AttributeSelector(parser);
    case Token.Hash:
      return nodes.IdSelector(parser);
    case Token.Number:
    case Token.Percentage:
      return nodes.Percentage(parser);
    case Token.Dimension:
      // `.1a` is a class whose name starts with a digit.
      return parser.code() === Char.Dot ? parser.error('Identifier is expected', parser.tokenStart + 1) : undefined;
    default:
      return undefined;
  }
}

function addDescendantCombinator(_parser: Parser, next: CssNode | null, children: List<CssNode>): void {
  const { last } = children;
  if (last !== null && next !== null && last.type !== 'Combinator' && next.type !== 'Combinator') {
    children.push({ type: 'Combinator', loc: NO_LOCATION, name: ' ' });
  }
}

export const selectorScope: SequenceScope = {
  getNode,
  onWhiteSpace: addDescendantCombinator,
  argumentsOf: () => undefined,
};
