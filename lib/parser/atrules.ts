import { List, listOf } from '../ast/list.js';
import type { Block, CssNode } from '../ast/nodes.generated.js';
import { endsPrelude } from '../ast/nodes/media-query.js';
import { Token } from '../tokenizer/token-type.js';
import type { AtruleReaders, Dialect } from './dialect.js';
import { readImportPrelude } from './import-prelude.js';
import type { Parser } from './parser.js';
import { selectorList } from './pseudos.js';
import { punctuatedScope } from './value-scope.js';

/** A group rule holds only rules, unless it is nested in a style rule. https://drafts.csswg.org/css-nesting/#conditionals */
const groupBlock = (parser: Parser, nested = false): Block => parser.nodes.Block(parser, nested);
const styleBlock = (parser: Parser): Block => parser.nodes.Block(parser, true);

/** https://drafts.csswg.org/css-conditional-5/#container-rule */
function containerConditions(parser: Parser): List<CssNode> {
  const { nodes } = parser;
  const children = new List<CssNode>();
  for (;;) {
    const hasName = parser.at(Token.Ident) && !['none', 'and', 'not', 'or'].some((word) => parser.isText(word));
    if (hasName) children.push(nodes.Identifier(parser));
    const next = parser.lookupTypeNonSC(0);
    const isNameAlone = hasName && (next === Token.Comma || endsPrelude(next));
    if (!isNameAlone) children.push(nodes.Condition(parser, 'container'));
    parser.skipSC();
    if (!parser.at(Token.Comma)) return children;
    children.push(nodes.Operator(parser));
    parser.skipSC();
  }
}

/** https://drafts.csswg.org/mediaqueries-5/#custom-mq */
function customMedia(parser: Parser): List<CssNode> {
  const children = listOf<CssNode>(parser.nodes.Identifier(parser));
  children.push(parser.nodes.MediaQueryList(parser));
  return children;
}

/** https://drafts.csswg.org/css-extensions/#custom-selectors */
function customSelector(parser: Parser): List<CssNode> {
  const children = listOf<CssNode>(parser.nodes.PseudoClassSelector(parser));
  children.push({ type: 'WhiteSpace', loc: parser.locate(parser.tokenStart, parser.tokenEnd), value: ' ' });
  parser.eat(Token.WhiteSpace);
  children.push(parser.nodes.SelectorList(parser));
  return children;
}

/** Browsers read a list of rules here, so a stray `;` spoils the keyframe after it. */
function keyframesBlock(parser: Parser): Block {
  let ahead = 1;
  while (![Token.EOF, Token.LeftCurlyBracket, Token.RightCurlyBracket].includes(parser.lookupType(ahead))) ahead++;
  return parser.nodes.Block(parser, parser.lookupType(ahead) !== Token.LeftCurlyBracket);
}

/** An at-rule that is not here has a plain sequence as its prelude, and a block of declarations and rules. */
export const atruleReaders: Dialect['atrules'] = /* @__PURE__ */ new Map<string, AtruleReaders>([
  ['container', { prelude: containerConditions, block: groupBlock }],
  ['custom-media', { prelude: customMedia, block: null }],
  ['custom-selector', { prelude: customSelector, block: null }],
  ['font-face', { prelude: null, block: styleBlock }],
  [
    'function',
    { prelude: (parser) => parser.readSequence({ ...punctuatedScope, getNode: untilBlock }), block: styleBlock },
  ],
  ['import', { prelude: readImportPrelude, block: null }],
  ['keyframes', { prelude: null, block: keyframesBlock }],
  ['-webkit-keyframes', { prelude: null, block: keyframesBlock }],
  ['layer', { prelude: (parser) => listOf(parser.nodes.LayerList(parser)), block: groupBlock }],
  ['media', { prelude: (parser) => listOf(parser.nodes.MediaQueryList(parser)), block: groupBlock }],
  ['nest', { prelude: selectorList, block: styleBlock }],
  ['page', { prelude: selectorList, block: styleBlock }],
  ['scope', { prelude: (parser) => listOf(parser.nodes.Scope(parser)), block: styleBlock }],
  ['starting-style', { prelude: null, block: groupBlock }],
  ['supports', { prelude: (parser) => listOf(parser.nodes.Condition(parser, 'supports')), block: groupBlock }],
]);

/** The signature of an `@function`, up to its body. https://drafts.csswg.org/css-mixins/#function-rule */
function untilBlock(parser: Parser): CssNode | undefined {
  const ends = parser.at(Token.LeftCurlyBracket) || parser.at(Token.RightCurlyBracket) || parser.at(Token.Semicolon);
  return ends ? undefined : punctuatedScope.getNode(parser, punctuatedScope);
}
