import { nodeParsers, nodePrinters, nodeShapes } from '../ast/node-tables.generated.js';
import { cssDialect } from '../parser/css-dialect.js';
import { toMethod, toRecognizer, type Reader } from './bridge.js';
import type { FullSyntaxConfig } from './config.js';
import { toGenerate } from './generator-context.js';

type ParserTables = Pick<FullSyntaxConfig, 'node' | 'atrule' | 'pseudo' | 'scope' | 'features' | 'parseContext'>;

function tableOf<Entry, Result>(entries: Iterable<[string, Entry]>, convert: (entry: Entry, name: string) => Result) {
  return Object.fromEntries(Array.from(entries, ([name, entry]) => [name, convert(entry, name)]));
}

const methodOrNull = (read: Reader | null | undefined): never => (read ? toMethod(read) : null) as never;

/** Standard CSS's parser, walker and generator, in the form that a fork extends. */
export function standardTables(): ParserTables {
  const { atrules, pseudos, scopes, features, contexts } = cssDialect;
  return {
    node: tableOf(Object.entries(nodeShapes), (shape, name) => ({
      name,
      ...shape,
      parse: toMethod<never>(nodeParsers[name as keyof typeof nodeParsers]),
      generate: toGenerate(nodePrinters[name as keyof typeof nodePrinters] as Parameters<typeof toGenerate>[0]),
    })),
    atrule: tableOf(atrules, ({ prelude, block }) => ({
      parse: { prelude: methodOrNull(prelude), block: methodOrNull(block) },
    })),
    pseudo: tableOf(pseudos, (read) => ({ parse: toMethod<never>(read) })),
    scope: tableOf(Object.entries(scopes), (scope, name) =>
      toRecognizer(scope, name === 'Value' ? ['var', 'expression'] : []),
    ),
    features: tableOf(features, (readers) => tableOf(readers, methodOrNull)),
    parseContext: tableOf(contexts, (read) => toMethod<never>(read)),
  };
}
