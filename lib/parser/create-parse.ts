import type { CssNode, CssNodePlain } from '../ast/nodes.generated.js';
import { toPlainObject } from '../ast/plain-objects.js';
import { TokenTable } from '../tokenizer/token-table.js';
import { Token } from '../tokenizer/token-type.js';
import { isEscapedAt } from '../tokenizer/unescape.js';
import { overflowAsLimit } from '../tokenizer/within-stack.js';
import type { Dialect } from './dialect.js';
import type { ParseOptions } from './options.js';
import { Parser } from './parser.js';
import { reportComments, reportTokens } from './report-tokens.js';
import { createSyntaxError } from './syntax-error.js';

/** The type of `parse`. */
export interface ParseFunction {
  (text: string, options: ParseOptions & { list: false }): CssNodePlain;
  (text: string, options?: ParseOptions): CssNode;
  /** Makes an error of the kind that the parser throws. */
  SyntaxError: typeof createSyntaxError;
  /** The tables that this parser reads. They are not public: use `fork()` to see or change them. */
  config: object;
}

const NO_OPTIONS: ParseOptions = {};

// Allocating typed arrays costs more than parsing one selector, so a small table is kept between calls. It holds only
// numbers, and a parse inside a callback makes its own.
const MAX_SPARE_TOKENS = 4096;
let spareTable: TokenTable | null = null;

/** A backslash that ends the input stands for U+FFFD. Left in a name, it would escape whatever is printed after it. */
function replaceDanglingEscape(parser: Parser): void {
  const { source } = parser;
  const last = parser.getTokenType(parser.tokenCount - 1);
  if (isEscapedAt(source, source.length) && last !== Token.String && last !== Token.Comment) {
    parser.source = `${source.slice(0, -1)}\ufffd`;
  }
}

function run(text: string, options: ParseOptions, dialect: Dialect, table: TokenTable): CssNode {
  const context = options.context || 'default';
  const read = dialect.contexts.get(context);
  if (read === undefined) throw new Error(`Unknown context \`${context}\``);
  const parser = new Parser(text, options, dialect, table);
  if (options.onToken) reportTokens(parser, options.onToken);
  if (options.onComment) reportComments(parser, options.onComment);
  replaceDanglingEscape(parser);
  const ast = read(parser, options);
  if (!parser.eof) parser.error();
  return ast;
}

export function createParse(dialect: Dialect): ParseFunction {
  function parse(text: string, options?: ParseOptions): CssNode | CssNodePlain {
    const table = spareTable ?? new TokenTable();
    spareTable = null;
    try {
      const ast = run(text, options ?? NO_OPTIONS, dialect, table);
      return options?.list === false ? toPlainObject(ast) : ast;
    } catch (error) {
      throw options?.maxDepth === undefined ? error : overflowAsLimit(error);
    } finally {
      if (table.types.length <= MAX_SPARE_TOKENS) spareTable = table;
    }
  }
  return Object.assign(parse, { SyntaxError: createSyntaxError, config: dialect }) as ParseFunction;
}
