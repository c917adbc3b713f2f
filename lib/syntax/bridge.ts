// Our readers take the parser as an argument, and a dialect's functions get css-tree's `this`. These convert each kind
// to the other. A function that has been there and back is the original, so what a fork leaves alone runs as fast.
import { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import type { Dialect, ReadChildren, SequenceScope } from '../parser/dialect.js';
import type { Parser } from '../parser/parser.js';
import type { Children, ReadArguments, Recognizer, RecognizerContext } from './config.js';
import type { ParserContext } from './parser-context.js';

/** The key under which a `this` holds the parser behind it. */
export const PARSER = /* @__PURE__ */ Symbol('parser');
/** The key under which a recognizer holds our scope, for the functions that it does not name. */
const STANDARD_SCOPE = /* @__PURE__ */ Symbol('scope');

/** A dialect that can make the `this` of its functions. */
export interface ForkedDialect extends Dialect {
  createContext(parser: Parser): ParserContext;
}

export type Reader = (parser: Parser, ...args: never[]) => unknown;
export type Method = (this: ParserContext, ...args: never[]) => unknown;

/** Both ways between functions, and between scopes. */
const ours = /* @__PURE__ */ new WeakMap<object, object>();
const theirs = /* @__PURE__ */ new WeakMap<object, object>();

function pair<Ours extends object, Theirs extends object>(our: Ours, their: Theirs): [Ours, Theirs] {
  ours.set(their, our);
  theirs.set(our, their);
  return [our, their];
}

export const parserOf = (context: ParserContext): Parser => (context as unknown as Record<symbol, Parser>)[PARSER];

function contextOf(parser: Parser): ParserContext {
  return (parser.facade ??= (parser.dialect as ForkedDialect).createContext(parser)) as ParserContext;
}

export function toList(children: Children): List<CssNode> {
  return (Array.isArray(children) ? new List().fromArray(children) : children) as List<CssNode>;
}

// A scope is passed alone to a reader, or second, after a reader, to `Function` and the brackets. There it may hold
// nothing but named functions.
const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;
const isScope = (value: unknown): boolean => isObject(value) && 'getNode' in value;

function toOurArguments(args: unknown[]): never[] {
  if (isObject(args[1]))
    return [args[0] && toReadChildren(args[0] as ReadArguments), toScope(args[1] as Recognizer)] as never[];
  return (isScope(args[0]) ? [toScope(args[0] as Recognizer)] : args) as never[];
}

function toTheirArguments(args: unknown[]): never[] {
  if (isObject(args[1]))
    return [args[0] && toMethod(args[0] as Reader), toRecognizer(args[1] as SequenceScope)] as never[];
  return (isScope(args[0]) ? [toRecognizer(args[0] as SequenceScope)] : args) as never[];
}

export function toMethod<Result = Method>(read: Reader): Result {
  function method(this: ParserContext, ...args: unknown[]): unknown {
    return read(parserOf(this), ...toOurArguments(args));
  }
  return (theirs.get(read) ?? pair(read, method)[1]) as Result;
}

/** Children that come back as an array become a list. */
export function toReader<Result = Reader>(method: Method): Result {
  function read(parser: Parser, ...args: unknown[]): unknown {
    const result = method.apply(contextOf(parser), toTheirArguments(args));
    return Array.isArray(result) ? toList(result as Children) : result;
  }
  return (ours.get(method) ?? pair(read, method)[0]) as Result;
}

const toReadChildren = (method: ReadArguments): ReadChildren => toReader<ReadChildren>(method);

export function toRecognizer(scope: SequenceScope, functionNames: string[] = []): Recognizer {
  const known = theirs.get(scope);
  if (known) return known as Recognizer;
  const { onWhiteSpace } = scope;
  const recognizer: Recognizer = {
    [STANDARD_SCOPE]: scope,
    getNode(context?: RecognizerContext) {
      return scope.getNode(parserOf(this), context?.recognizer ? toScope(context.recognizer) : scope);
    },
    onWhiteSpace(next, children) {
      onWhiteSpace?.(parserOf(this), next as CssNode | null, children);
    },
  };
  for (const name of functionNames) recognizer[name] = toMethod(scope.argumentsOf(name) as Reader);
  return pair(scope, recognizer)[1];
}

export function toScope(recognizer: Recognizer): SequenceScope {
  const known = ours.get(recognizer);
  if (known) return known as SequenceScope;
  const standard = (recognizer as unknown as Record<symbol, SequenceScope | undefined>)[STANDARD_SCOPE];
  const unchanged = standard && toRecognizer(standard);
  const context = { recognizer };
  const scope: SequenceScope = {
    getNode: (parser) => (recognizer.getNode.call(contextOf(parser), context) ?? undefined) as CssNode | undefined,
    onWhiteSpace: (parser, next, children) => recognizer.onWhiteSpace?.call(contextOf(parser), next, children, context),
    argumentsOf(name) {
      const method = Object.hasOwn(recognizer, name) ? recognizer[name] : undefined;
      return method ? toReadChildren(method as ReadArguments) : standard?.argumentsOf(name);
    },
  };
  if (standard && recognizer.getNode === unchanged?.getNode) scope.getNode = standard.getNode;
  if (standard && recognizer.onWhiteSpace === unchanged?.onWhiteSpace) scope.onWhiteSpace = standard.onWhiteSpace;
  return pair(scope, recognizer)[0];
}
