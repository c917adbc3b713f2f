import type { Dialect, NodeParsers } from '../parser/dialect.js';
import type { Parser } from '../parser/parser.js';
import { toReader, toScope, type ForkedDialect, type Method } from './bridge.js';
import type { FullSyntaxConfig } from './config.js';
import { parserContextFactory } from './parser-context.js';

function mapOf<Entry, Result>(table: Record<string, Entry>, convert: (entry: Entry) => Result | undefined) {
  const map = new Map<string, Result>();
  for (const [name, entry] of Object.entries(table)) {
    const result = convert(entry);
    if (result !== undefined) map.set(name, result);
  }
  return map;
}

const readerOf = (method: Method | null | undefined): never => (method && toReader(method)) as never;

/** The tables that make our one parser read a dialect. */
export function createDialect(config: FullSyntaxConfig): ForkedDialect {
  const nodes = mapOf<{ parse?: Method }, unknown>(config.node, ({ parse }) => readerOf(parse));
  const byNodeType = (type: string): never =>
    ((parser: Parser) => {
      const read = nodes.get(type) as ((parser: Parser) => unknown) | undefined;
      if (read === undefined) throw new Error(`Unknown node type: ${type}`);
      return read(parser);
    }) as never;
  return {
    nodes: Object.fromEntries(nodes) as unknown as NodeParsers,
    contexts: mapOf(config.parseContext, (entry) => (typeof entry === 'string' ? byNodeType(entry) : readerOf(entry))),
    scopes: Object.fromEntries(mapOf(config.scope, toScope)) as Dialect['scopes'],
    atrules: mapOf(config.atrule, ({ parse }) => ({
      prelude: readerOf(parse?.prelude),
      block: readerOf(parse?.block),
    })),
    pseudos: mapOf(config.pseudo, ({ parse }) => readerOf(parse)),
    features: mapOf(config.features, (readers) => mapOf(readers, readerOf)),
    createContext: parserContextFactory(config),
  };
}
