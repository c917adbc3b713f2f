// css-tree's parser `this`, as a view of our parser.
import { List, listOf } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { Parser } from '../parser/parser.js';
import { consumeNumber } from '../tokenizer/consume.js';
import { cmpChar, cmpStr } from '../tokenizer/compare.js';
import type { CssLocation } from '../tokenizer/offset-to-location.js';
import * as stops from '../tokenizer/stop-at.js';
import type { TokenStream } from '../tokenizer/token-stream.js';
import { Token } from '../tokenizer/token-type.js';
import { PARSER, parserOf, toList, toMethod } from './bridge.js';
import type { AnyNode, AtruleParsers, Children, FullSyntaxConfig, Recognizer } from './config.js';

type NodeMethods = { [Type in CssNode['type']]: (...args: unknown[]) => Extract<CssNode, { type: Type }> };

/** The `this` of a dialect's parsing functions: a token cursor, helpers, and a method that reads each node type. */
export interface ParserContext extends TokenStream, NodeMethods {
  config: FullSyntaxConfig;
  scope: FullSyntaxConfig['scope'];
  features: FullSyntaxConfig['features'];
  context: FullSyntaxConfig['parseContext'];
  atrule: Record<string, AtruleParsers | undefined>;
  pseudo: Record<string, ((this: ParserContext) => Children) | undefined>;
  /** The parser of each node type, a dialect's own included. Each is also a method of this object. */
  node: Record<string, (this: ParserContext, ...args: unknown[]) => AnyNode>;
  parseAtrulePrelude: boolean;
  parseRulePrelude: boolean;
  parseValue: boolean;
  parseCustomProperty: boolean;

  /** Reads nodes for as long as the recognizer gives them. */
  readSequence(recognizer: Recognizer): List<CssNode>;
  /** Runs `read`. If it throws, runs `fallback` from the same token and reports the error. */
  parseWithFallback<Node, Fallback>(read: (this: this) => Node, fallback: (this: this) => Fallback): Node | Fallback;
  /** Where `Raw` stops: its first argument. */
  consumeUntilBalanceEnd: stops.StopAt;
  consumeUntilLeftCurlyBracket: stops.StopAt;
  consumeUntilLeftCurlyBracketOrSemicolon: stops.StopAt;
  consumeUntilExclamationMarkOrSemicolon: stops.StopAt;
  consumeUntilSemicolonIncluded: stops.StopAt;

  createList<Node = AnyNode>(): List<Node>;
  createSingleNodeList<Node>(node: Node): List<Node>;
  getFirstListNode(list: Children): AnyNode | null;
  getLastListNode(list: Children): AnyNode | null;
  /** A `loc` between two offsets, or null without `positions`. */
  getLocation(start: number, end: number): CssLocation | null;
  getLocationFromList(list: Children): CssLocation | null;

  /** The type of the first token that is not white space, from `offset` places after the cursor. */
  lookupNonWSType(offset: number): number;
  charCodeAt(offset: number): number;
  substring(start: number, end: number): string;
  cmpChar(offset: number, lowercaseCode: number): boolean;
  cmpStr(start: number, end: number, lowercaseText: string): boolean;

  /** Each of these moves past the token at the cursor, and throws if it is another. */
  eat(tokenType: number): void;
  eatIdent(name: string): void;
  eatDelim(code: number): void;
  consume(tokenType: number): string;
  consumeFunctionName(): string;
  consumeNumber(tokenType: number): string;
  /** Throws a syntax error at `offset`, or else at the cursor. */
  error(message?: string, offset?: number): never;
}

const SHARED_FIELDS = `source firstCharOffset eof tokenCount tokenIndex tokenType tokenStart tokenEnd filename
  parseAtrulePrelude parseRulePrelude parseValue parseCustomProperty`;
const SHARED_METHODS = `reset setSource next skip skipSC skipUntilBalanced lookupType lookupTypeNonSC lookupOffset
  lookupOffsetNonSC lookupValue getTokenType getTokenStart getTokenEnd substrToCursor isBlockOpenerTokenType
  isBlockCloserTokenType getBlockTokenPairIndex isBalanceEdge isDelim forEachToken dump eat eatIdent eatDelim consume error`;

type Members = Record<string, (...args: unknown[]) => unknown>;

function createHelpers(): Partial<ParserContext> & ThisType<ParserContext> {
  return {
    readSequence: toMethod((parser, scope: Parameters<Parser['readSequence']>[0]) => parser.readSequence(scope)),
    parseWithFallback(read, fallback) {
      const run = (step: (this: ParserContext) => unknown) => () => step.call(this) as CssNode;
      return parserOf(this).withFallback(run(read), run(fallback)) as never;
    },
    consumeUntilBalanceEnd: stops.atBlockEnd,
    consumeUntilLeftCurlyBracket: stops.atBlock,
    consumeUntilLeftCurlyBracketOrSemicolon: stops.atBlockOrSemicolon,
    consumeUntilExclamationMarkOrSemicolon: stops.atValueEnd,
    consumeUntilSemicolonIncluded: stops.afterSemicolon,
    createList: () => new List(),
    createSingleNodeList: listOf,
    getFirstListNode: (list) => list && toList(list).first,
    getLastListNode: (list) => list && toList(list).last,
    getLocation(start, end) {
      return parserOf(this).locate(start, end) ?? null;
    },
    getLocationFromList(list) {
      return parserOf(this).locateList(toList(list)) ?? null;
    },
    lookupNonWSType(offset) {
      while (this.lookupType(offset) === Token.WhiteSpace || this.lookupType(offset) === Token.Comment) offset++;
      return this.lookupType(offset);
    },
    charCodeAt(offset) {
      return this.source.charCodeAt(offset) || 0;
    },
    substring(start, end) {
      return this.source.substring(start, end);
    },
    cmpChar(offset, code) {
      return cmpChar(this.source, offset, code);
    },
    cmpStr(start, end, text) {
      return cmpStr(this.source, start, end, text);
    },
    consumeFunctionName() {
      return parserOf(this).consume(Token.Function, 0, 1);
    },
    consumeNumber(type) {
      const text = this.consume(type);
      return text.slice(0, consumeNumber(text, 0));
    },
  };
}

function createPrototype(config: FullSyntaxConfig): object {
  const parsersOf = (table: Record<string, { parse?: unknown }>): Record<string, unknown> =>
    Object.fromEntries(Object.entries(table).flatMap(([name, { parse }]) => (parse ? [[name, parse]] : [])));
  const node = parsersOf(config.node);
  const { scope, features, parseContext: context } = config;
  const tables = {
    config,
    scope,
    features,
    context,
    node,
    atrule: parsersOf(config.atrule),
    pseudo: parsersOf(config.pseudo),
  };
  const prototype: Record<string, unknown> = { ...node, ...createHelpers(), ...tables };
  const membersOf = (self: unknown): Members => parserOf(self as ParserContext) as unknown as Members;
  for (const name of SHARED_METHODS.split(/\s+/)) {
    prototype[name] = function (this: unknown, ...args: unknown[]) {
      return membersOf(this)[name](...args);
    };
  }
  for (const name of SHARED_FIELDS.split(/\s+/)) {
    Object.defineProperty(prototype, name, {
      get() {
        return membersOf(this)[name];
      },
      set(value: Members[string]) {
        membersOf(this)[name] = value;
      },
    });
  }
  return prototype;
}

/** Returns the function that makes a dialect's `this` for one run of the parser. */
export function parserContextFactory(config: FullSyntaxConfig): (parser: Parser) => ParserContext {
  let prototype: object | undefined;
  return (parser) =>
    Object.create((prototype ??= createPrototype(config)), { [PARSER]: { value: parser } }) as ParserContext;
}
