import { generate } from '../definition-syntax/generate.js';
import type { DSNode } from '../definition-syntax/nodes.js';
import type { Definitions, SyntaxDescriptor } from './descriptor.js';

/** A lexer's grammars as data, which `createLexer` takes back. */
export interface LexerDump<Grammar = string> {
  generic: boolean;
  cssWideKeywords: string[];
  units: Record<string, string[]>;
  types: Record<string, Grammar>;
  properties: Record<string, Grammar>;
  atrules: Record<string, { prelude: Grammar | null; descriptors: Record<string, Grammar> | null }>;
}

export function dump(definitions: Definitions, asTrees: boolean, isPretty: boolean): LexerDump<string | DSNode> {
  const dumpOne = (descriptor: SyntaxDescriptor | null): string | DSNode | null => {
    const syntax = descriptor?.syntax ?? null;
    return syntax === null || asTrees ? syntax : generate(syntax, { compact: !isPretty });
  };
  const dumpAll = (table: Record<string, SyntaxDescriptor>): Record<string, string | DSNode> =>
    Object.fromEntries(
      Object.entries(table)
        .filter(([, descriptor]) => descriptor.serializable)
        .map(([name, descriptor]) => [name, dumpOne(descriptor) as string | DSNode]),
    );
  const { generic, cssWideKeywords, units, types, properties, atrules } = definitions;
  return {
    generic,
    cssWideKeywords,
    units,
    types: dumpAll(types),
    properties: dumpAll(properties),
    atrules: Object.fromEntries(
      Object.entries(atrules).map(([name, { prelude, descriptors }]) => [
        name,
        { prelude: dumpOne(prelude), descriptors: descriptors && dumpAll(descriptors) },
      ]),
    ),
  };
}
