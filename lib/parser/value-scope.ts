import { List, listOf } from '../ast/list.js';
import { isCustomProperty } from '../ast/names.js';
import { NO_LOCATION } from '../ast/node.js';
import type { CssNode, Operator } from '../ast/nodes.generated.js';
import { keepLoneWhiteSpace } from '../ast/nodes/value.js';
import { Char } from '../tokenizer/char-code.js';
import { canonicalName } from '../tokenizer/compare.js';
import { atValueEnd } from '../tokenizer/stop-at.js';
import { Token } from '../tokenizer/token-type.js';
import type { ReadChildren, SequenceScope } from './dialect.js';
import type { Parser } from './parser.js';

const readSequence: ReadChildren = (parser, scope) => parser.readSequence(scope);

function isUrlFunction(parser: Parser): boolean {
  const first = parser.code();
  if ((first | Char.LowercaseBit) !== Char.LowerU && first !== Char.Backslash) return false;
  return canonicalName(parser.source.slice(parser.tokenStart, parser.tokenEnd)) === 'url(';
}

/** `url("a" cross-origin(anonymous))` does not fit a `Url` node. https://drafts.csswg.org/css-values-5/#request-url-modifiers */
function hasUrlModifiers(parser: Parser): boolean {
  return parser.lookupTypeNonSC(1) === Token.String && parser.lookupTypeNonSC(2) === Token.Function;
}

function getNode(parser: Parser, scope: SequenceScope): CssNode | undefined {
  const { nodes } = parser;
  switch (parser.tokenType) {
    case Token.Ident: {
      const isRange = parser.tokenEnd - parser.tokenStart === 1 && parser.isText('u') && parser.code(1) === Char.Plus;
      return isRange ? nodes.UnicodeRange(parser) : nodes.Identifier(parser);
    }
    case Token.Dimension:
      return nodes.Dimension(parser);
    case Token.Number:
      return nodes.Number(parser);
    case Token.Function:
      return isUrlFunction(parser) && !hasUrlModifiers(parser)
        ? nodes.Url(parser)
        : nodes.Function(parser, readSequence, scope);
    case Token.Comma:
      return nodes.Operator(parser);
    case Token.Percentage:
      return nodes.Percentage(parser);
    case Token.Hash:
      return nodes.Hash(parser);
    case Token.String:
      return nodes.String(parser);
    case Token.Url:
      return nodes.Url(parser);
    case Token.LeftParenthesis:
      return nodes.Parentheses(parser, readSequence, scope);
    case Token.LeftSquareBracket:
      return nodes.Brackets(parser, readSequence, scope);
    case Token.Delim: {
      const code = parser.code();
      if (code === Char.Hash) parser.error('Hex or identifier is expected', parser.tokenStart + 1);
      const isOperator = code === Char.Slash || code === Char.Asterisk || code === Char.Plus || code === Char.Minus;
      return isOperator ? nodes.Operator(parser) : undefined;
    }
    default:
      return undefined;
  }
}

function isSign(node: CssNode | null): node is Operator {
  return node !== null && node.type === 'Operator' && (node.value.endsWith('+') || node.value.endsWith('-'));
}

/** In math, `+` and `-` need their spaces, so the operator's value keeps them. */
function keepSpaceAroundSigns(_parser: Parser, next: CssNode | null, children: List<CssNode>): void {
  const { last } = children;
  if (isSign(next)) next.value = next.value === '+' ? ' +' : next.value === '-' ? ' -' : ` ${next.value}`;
  if (isSign(last)) last.value += ' ';
}

/** Any punctuation is an `Operator` here: the `:` and `;` of `if()`, the `<` of a type, the braces around an argument. */
function getNodeOrPunctuation(parser: Parser, scope: SequenceScope): CssNode | undefined {
  switch (parser.tokenType) {
    case Token.Delim:
      return parser.code() === Char.Backslash ? undefined : parser.nodes.Operator(parser);
    case Token.Colon:
    case Token.Semicolon:
    case Token.AtKeyword:
      return parser.nodes.Operator(parser);
    case Token.LeftCurlyBracket:
    case Token.RightCurlyBracket:
    case Token.RightParenthesis:
    case Token.RightSquareBracket:
      if (parser.getBlockTokenPairIndex(parser.tokenIndex) === -1) parser.error();
      return parser.at(Token.LeftCurlyBracket) || parser.at(Token.RightCurlyBracket)
        ? parser.nodes.Operator(parser)
        : undefined;
    default:
      return parser.dialect.scopes.Value.getNode(parser, scope);
  }
}

/** A style query compares text, so a string or a URL that its node would spell otherwise stays `Raw`. */
function getVerbatimNode(parser: Parser, scope: SequenceScope): CssNode | undefined {
  const start = parser.tokenStart;
  const node = getNodeOrPunctuation(parser, scope);
  if (node?.type !== 'String' && node?.type !== 'Url') return node;
  const value = parser.substrToCursor(start);
  return value === `"${node.value}"` || value === `url(${node.value})` ? node : { type: 'Raw', loc: node.loc, value };
}

function keepInnerSpace(parser: Parser, next: CssNode | null, children: List<CssNode>, index = -1): void {
  if (next === null || children.isEmpty) return;
  const value = index === -1 ? ' ' : parser.source.slice(parser.getTokenStart(index), parser.getTokenEnd(index));
  children.push({ type: 'WhiteSpace', loc: NO_LOCATION, value });
}

/** https://drafts.csswg.org/css-variables/#using-variables */
function readVarArguments(parser: Parser, scope: SequenceScope): List<CssNode> {
  const { nodes } = parser;
  parser.skipSC();
  // The name may itself be substituted, as in `var(ident(…))`.
  const children = listOf<CssNode>(
    parser.at(Token.Function) ? nodes.Function(parser, readSequence, scope) : nodes.Identifier(parser),
  );
  parser.skipSC();
  if (parser.at(Token.Comma)) {
    children.push(nodes.Operator(parser));
    const start = parser.tokenIndex;
    children.push(
      parser.parseCustomProperty
        ? keepLoneWhiteSpace(parser, nodes.Value(parser), start)
        : nodes.Raw(parser, atValueEnd, false),
    );
  }
  return children;
}

const readRaw: ReadChildren = (parser) => listOf(parser.nodes.Raw(parser, null, false));
const readSelector: ReadChildren = (parser) => listOf(parser.nodes.Selector(parser));
const readPunctuated: ReadChildren = (parser) => parser.readSequence(punctuatedScope);
const readVerbatim: ReadChildren = (parser) => parser.readSequence(verbatimScope);

/** The functions of a value whose arguments are not a plain sequence. */
const valueFunctions: ReadonlyMap<string, ReadChildren> = /* @__PURE__ */ new Map([
  ['var', readVarArguments],
  ['expression', readRaw],
  ['if', readPunctuated],
  ['attr', readPunctuated],
  ['random-item', readPunctuated],
  ['first-valid', readPunctuated],
  ['inherit', readPunctuated],
  ['toggle', readPunctuated],
  ['interpolate', readPunctuated],
  ['calc-interpolate', readPunctuated],
  ['color-interpolate', readPunctuated],
  ['transform-interpolate', readPunctuated],
]);

function argumentsInValue(name: string): ReadChildren | undefined {
  if (name === 'var') return readVarArguments;
  return isCustomProperty(name) ? readPunctuated : valueFunctions.get(name);
}

function argumentsAmidPunctuation(name: string): ReadChildren | undefined {
  if (name === 'selector') return readSelector;
  return name === 'style' || name === 'type' ? readVerbatim : valueFunctions.get(name);
}

export const valueScope: SequenceScope = { getNode, onWhiteSpace: keepSpaceAroundSigns, argumentsOf: argumentsInValue };
export const preludeScope: SequenceScope = {
  getNode,
  onWhiteSpace: keepSpaceAroundSigns,
  argumentsOf: (name) => (isCustomProperty(name) ? readPunctuated : undefined),
};
export const punctuatedScope: SequenceScope = {
  getNode: getNodeOrPunctuation,
  onWhiteSpace: keepSpaceAroundSigns,
  argumentsOf: argumentsAmidPunctuation,
};
/** For a `<syntax>` or a style query, where white space counts. */
const verbatimScope: SequenceScope = {
  getNode: getVerbatimNode,
  onWhiteSpace: keepInnerSpace,
  argumentsOf: argumentsAmidPunctuation,
};
