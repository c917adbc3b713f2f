import type { DSNode } from '../definition-syntax/nodes.js';
import { parse } from '../definition-syntax/parse.js';
import type { AtruleDefinition, GrammarDefinition, LexerConfig } from './config.js';
import { cssWideKeywords } from './css-wide-keywords.js';
import { genericTypes } from './generic/index.js';
import { units } from './units.js';

/** A named grammar. */
export class SyntaxDescriptor {
  /** Whether the grammar has a tree, and is not written in code. */
  readonly serializable: boolean;
  /** css-tree keeps its compiled form in `match` and `matchRef`. Here they are always null. */
  declare readonly match: ((...args: unknown[]) => unknown) | null;
  declare readonly matchRef?: ((...args: unknown[]) => unknown) | null;
  private tree: DSNode | null = null;

  constructor(
    readonly type: 'Property' | 'Type' | 'AtrulePrelude' | 'AtruleDescriptor',
    readonly name: string,
    /** The name of a descriptor's at-rule. */
    readonly parent: string | null,
    /** The grammar as it was given. Null for a built-in generic type. */
    readonly definition: GrammarDefinition | null,
  ) {
    this.serializable = definition !== null && typeof definition !== 'function';
    this.match = this.matchRef = null;
  }

  /** The grammar's tree, parsed when it is first read. Null for a type written in code. */
  get syntax(): DSNode | null {
    const { definition } = this;
    if (typeof definition === 'string') return (this.tree ??= parse(definition));
    return typeof definition === 'function' ? null : definition;
  }
}

/** The grammars of an at-rule. */
export interface AtruleDescriptor {
  type: 'Atrule';
  name: string;
  prelude: SyntaxDescriptor | null;
  descriptors: Record<string, SyntaxDescriptor> | null;
}

/** A lexer's grammars by name. The tables have no prototype, so `constructor` is an ordinary name. */
export interface Definitions {
  generic: boolean;
  cssWideKeywords: string[];
  units: Record<string, string[]>;
  types: Record<string, SyntaxDescriptor>;
  properties: Record<string, SyntaxDescriptor>;
  atrules: Record<string, AtruleDescriptor>;
}

function describeAll(
  type: SyntaxDescriptor['type'],
  definitions: Record<string, GrammarDefinition> | undefined,
  parent: string | null,
): Record<string, SyntaxDescriptor> {
  const table: Record<string, SyntaxDescriptor> = Object.create(null);
  for (const name in definitions) {
    if (definitions[name]) table[name] = new SyntaxDescriptor(type, name, parent, definitions[name]);
  }
  return table;
}

export function describeAtrule(name: string, definition: AtruleDefinition | string): AtruleDescriptor {
  const { prelude, descriptors }: AtruleDefinition = typeof definition === 'string' ? {} : definition;
  return {
    type: 'Atrule',
    name,
    prelude: prelude ? new SyntaxDescriptor('AtrulePrelude', name, null, prelude) : null,
    descriptors: descriptors ? describeAll('AtruleDescriptor', descriptors, name) : null,
  };
}

export function createDefinitions(config: LexerConfig): Definitions {
  const types = describeAll('Type', config.types, null);
  if (config.generic) for (const name in genericTypes()) types[name] = new SyntaxDescriptor('Type', name, null, null);
  const atrules: Definitions['atrules'] = Object.create(null);
  for (const [name, definition] of Object.entries(config.atrules ?? {})) {
    if (definition) atrules[name] = describeAtrule(name, definition);
  }
  return {
    generic: Boolean(config.generic),
    cssWideKeywords: [...(config.cssWideKeywords ?? cssWideKeywords)],
    units: Object.fromEntries(Object.keys(units).map((kind) => [kind, [...(config.units?.[kind] ?? units[kind])]])),
    types,
    properties: describeAll('Property', config.properties, null),
    atrules,
  };
}
