import type { CssNode } from '../ast/nodes.generated.js';
import { startsNestedCondition } from '../ast/nodes/condition.js';
import { Token } from '../tokenizer/token-type.js';
import type { Dialect } from './dialect.js';
import type { Parser } from './parser.js';
import { punctuatedScope } from './value-scope.js';

type ReadFeature = ((parser: Parser) => CssNode) | null;

/** The argument of `style()` and its kin. https://drafts.csswg.org/css-conditional-5/#typedef-style-query */
function queryOf(kind: string): ReadFeature {
  return (parser) => {
    const { nodes } = parser;
    parser.skipSC();
    if (startsNestedCondition(parser, parser.tokenIndex)) return nodes.Condition(parser, kind);
    const second = parser.lookupTypeNonSC(1);
    if (parser.at(Token.Ident) && second === Token.Colon) return nodes.Declaration(parser);
    if (parser.at(Token.Ident) && second === Token.RightParenthesis) return nodes.Identifier(parser);
    const start = parser.tokenStart;
    const children = parser.readSequence(punctuatedScope);
    if (!children.some((node) => node.type === 'Operator')) parser.error('Colon is expected');
    return { type: 'Value', loc: parser.locate(start), children };
  };
}

export const featureReaders: Dialect['features'] = /* @__PURE__ */ new Map([
  [
    'supports',
    /* @__PURE__ */ new Map<string, ReadFeature>([
      ['selector', (parser) => parser.nodes.Selector(parser)],
      ['font-tech', null],
      ['font-format', null],
      ['at-rule', null],
      ['named-feature', null],
      ['env', null],
    ]),
  ],
  [
    'container',
    /* @__PURE__ */ new Map<string, ReadFeature>([
      ['style', /* @__PURE__ */ queryOf('style')],
      ['scroll-state', /* @__PURE__ */ queryOf('scroll-state')],
      ['anchored', /* @__PURE__ */ queryOf('anchored')],
    ]),
  ],
]);
