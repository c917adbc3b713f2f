// css-tree's hooks. They replace methods on one printer, so a call without them pays nothing.
import type { CssNode } from '../ast/nodes.generated.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';
import type { Printer } from './printer.js';
import { kindBefore } from './spacing.js';

/** The steps of `generate`, which a decorator may wrap or replace. */
export interface GenerateHandlers {
  /** Prints a node. */
  node: (node: CssNode) => void;
  /** Given what it returned for the token before, returns a code for this token. The lowest bit asks for a space. */
  tokenBefore: (previousCode: number, type: number, value: string) => number;
  /** Prints a token, after a space if one is needed. */
  token: (type: number, value: string, suppressAutoWhiteSpace?: boolean) => void;
  /** Adds text to the output. `auto` marks a separator that no node asked for. */
  emit: (value: string, type: number, auto: boolean) => void;
  /** The value that `generate` returns. */
  result: () => string;
}

/** Routes a printer's work through the handlers that `decorator` returns, and gives them back. */
export function decorate(out: Printer, decorator: (handlers: GenerateHandlers) => GenerateHandlers): GenerateHandlers {
  let previousCode = 0;
  const handlers: GenerateHandlers = decorator({
    node: out.node.bind(out),
    tokenBefore: (_code, type, value) =>
      (kindBefore(type, value) << 1) | Number(out.needsSpace(out.previous, type, value)),
    token(type, value, suppressAutoWhiteSpace) {
      previousCode = handlers.tokenBefore(previousCode, type, value);
      out.write(type, value, !suppressAutoWhiteSpace && (previousCode & 1) === 1);
    },
    emit: out.emit.bind(out),
    result: () => out.css,
  });
  out.node = (node) => handlers.node(node);
  out.token = (type, text) => handlers.token(type, text);
  out.emit = (text, type, isAuto) => handlers.emit(text, type, isAuto);
  out.tokens = (_first, text) => {
    const scanner = new Scanner(text, 0);
    for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
      handlers.token(type, text.slice(start, scanner.end), start > 0);
    }
  };
  return handlers;
}
