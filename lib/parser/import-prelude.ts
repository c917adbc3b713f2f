import { List, listOf } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Token } from '../tokenizer/token-type.js';
import type { Parser } from './parser.js';

type ReadArgument = (parser: Parser) => CssNode;

const layerName: ReadArgument = (parser) =>
  parser.at(Token.Ident) || parser.at(Token.RightParenthesis) ? parser.nodes.Layer(parser) : parser.error();

const supportsCondition: ReadArgument = (parser) =>
  parser.at(Token.Ident) && parser.lookupTypeNonSC(1) === Token.Colon
    ? parser.nodes.Declaration(parser)
    : parser.nodes.Condition(parser, 'supports');

const scopeBoundaries: ReadArgument = (parser) =>
  parser.at(Token.LeftParenthesis) || (parser.isText('to') && parser.lookupTypeNonSC(1) === Token.LeftParenthesis)
    ? parser.nodes.Scope(parser)
    : parser.nodes.SelectorList(parser);

function readFunction(parser: Parser, read: ReadArgument): CssNode {
  const readWhole: ReadArgument = () => {
    const node = read(parser);
    parser.skipSC();
    if (!parser.eof && !parser.at(Token.RightParenthesis)) parser.error('")" is expected');
    return node;
  };
  const readRaw: ReadArgument = () => parser.nodes.Raw(parser, null, true);
  const node = parser.nodes.Function(
    parser,
    () => {
      parser.skipSC();
      const node = parser.withFallback(readWhole, readRaw);
      return node.type === 'Raw' && node.value === '' ? new List() : listOf(node);
    },
    parser.dialect.scopes.AtrulePrelude,
  );
  parser.skipSC();
  return node;
}

/** https://drafts.csswg.org/css-cascade-6/#at-import */
export function readImportPrelude(parser: Parser): List<CssNode> {
  const { nodes } = parser;
  const children = new List<CssNode>();
  if (parser.at(Token.String)) children.push(nodes.String(parser));
  else if (parser.at(Token.Url) || parser.at(Token.Function)) children.push(nodes.Url(parser));
  else parser.error('String or url() is expected');
  parser.skipSC();

  if (parser.isText('layer')) {
    children.push(nodes.Identifier(parser));
    parser.skipSC();
  } else if (parser.isText('layer(')) {
    children.push(readFunction(parser, layerName));
  }
  while (parser.isText('supports(') || parser.isText('scope(')) {
    children.push(readFunction(parser, parser.isText('scope(') ? scopeBoundaries : supportsCondition));
  }
  if (parser.at(Token.Ident) || parser.at(Token.LeftParenthesis)) children.push(nodes.MediaQueryList(parser));
  return children;
}
