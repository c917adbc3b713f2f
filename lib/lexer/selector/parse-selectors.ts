import { listOf, type List } from '../../ast/list.js';
import type { CssNode, Raw } from '../../ast/nodes.generated.js';
import { createParse, type ParseFunction } from '../../parser/create-parse.js';
import type { Dialect } from '../../parser/dialect.js';
import type { Parser } from '../../parser/parser.js';
import { readForgivingList, readStrictList } from '../../parser/selector-lists.js';
import { parse as parsePlainly } from '../../parser/selector-parser.js';
import type { SyntaxParseError } from '../../parser/syntax-error.js';
import type { Limits } from '../../tokenizer/limits.js';
import { SelectorError } from './selector-error.js';

/** Unlike css-tree's, this dialect has forgiving lists, and refuses an empty list or a comma at the end of one. */
function createBrowserParse(): ParseFunction {
  const base = parsePlainly.config as Dialect;
  const readSelectors = (parser: Parser): List<CssNode> => listOf(readStrictList(parser));
  return createParse({
    ...base,
    nodes: { ...base.nodes, SelectorList: readStrictList },
    contexts: new Map<string, (parser: Parser) => CssNode>([
      ['selectorList', readStrictList],
      ['nth', base.nodes.Nth],
    ]),
    pseudos: new Map([
      ...base.pseudos,
      ['is', readForgivingList],
      ['where', readForgivingList],
      ['current', readSelectors],
      ['cue', readSelectors],
      ['cue-region', readSelectors],
    ]),
  });
}

let parse: ParseFunction | undefined;

/** Parses text as a browser does. What a forgiving list would drop unparsed becomes a `Raw` node. */
export function parseSelectors(
  source: string | Raw,
  limits: Limits | undefined,
  context: 'selectorList' | 'nth' = 'selectorList',
): CssNode | SelectorError {
  const isText = typeof source === 'string';
  const loc = isText ? undefined : source.loc;
  const positions = isText || Boolean(loc);
  const filename = loc?.source ?? '<unknown>';
  try {
    return (parse ??= createBrowserParse())(isText ? source : source.value, {
      context,
      positions,
      filename,
      offset: loc?.start.offset,
      line: loc?.start.line,
      column: loc?.start.column,
      maxDepth: limits?.maxDepth,
      maxLength: limits?.maxLength,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    const { message, offset, line, column } = error as SyntaxParseError;
    const start = { offset, line, column };
    const range = positions ? { source: filename, start, end: loc?.end ?? start } : null;
    return new SelectorError('syntax', message, isText ? null : source, range);
  }
}
