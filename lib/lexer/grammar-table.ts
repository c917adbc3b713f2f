import { keyword, property } from '../ast/names.js';
import type { DSNode } from '../definition-syntax/nodes.js';
import { canonicalName } from '../tokenizer/compare.js';
import { findBrokenReferences, type LexerValidationResult } from './broken-references.js';
import type { AtruleDefinition, GrammarDefinition, LexerConfig } from './config.js';
import { createDefinitions, describeAtrule, SyntaxDescriptor, type AtruleDescriptor } from './descriptor.js';
import { dump, type LexerDump } from './dump.js';
import { referenceError, type SyntaxReferenceError } from './errors.js';
import { Grammars } from './matcher/grammars.js';
import { isStock, stockConfig } from './stock.js';

let stockGrammars: Grammars | undefined;
const getStockGrammars = (): Grammars => (stockGrammars ??= new Grammars(createDefinitions(stockConfig), null));

/** Looks a name up as written, then in lower case without escapes, then without its vendor prefix. */
function lookUp<Entry>(table: Record<string, Entry>, name: string, split: typeof keyword, fallBack: boolean) {
  const exact = table[name];
  if (exact !== undefined) return exact;
  const parts = split(name.includes('\\') ? canonicalName(name) : name);
  return table[parts.name] ?? (fallBack ? table[parts.basename] : null) ?? null;
}

/** The part of a lexer that holds its grammars by name. */
export class GrammarTable {
  generic!: boolean;
  cssWideKeywords!: string[];
  /** The units of each kind of dimension. */
  units!: Record<string, string[]>;
  types!: Record<string, SyntaxDescriptor>;
  properties!: Record<string, SyntaxDescriptor>;
  atrules!: Record<string, AtruleDescriptor>;
  /** The CSS-wide keywords as a grammar. */
  cssWideKeywordsSyntax: string;
  #compiled: Grammars | null = null;
  #isStock: boolean;

  constructor(config: LexerConfig) {
    Object.assign(this, createDefinitions(config));
    this.cssWideKeywordsSyntax = this.cssWideKeywords.join(' | ');
    this.#isStock = isStock(config);
  }

  /** @internal */
  protected get grammars(): Grammars {
    return (this.#compiled ??= new Grammars(this, this.#isStock ? null : getStockGrammars));
  }

  /** Makes a named grammar without adding it to the lexer. */
  createDescriptor(
    syntax: GrammarDefinition,
    type: SyntaxDescriptor['type'],
    name: string,
    parent: string | null = null,
  ): SyntaxDescriptor {
    return new SyntaxDescriptor(type, name, parent, syntax);
  }

  /** Changes this lexer, as css-tree's method does. Prefer `fork()`. */
  addAtrule_(name: string, syntax: AtruleDefinition | null): void {
    if (syntax) this.#define(this.atrules, name, describeAtrule(name, syntax));
  }

  /** Changes this lexer, as css-tree's method does. Prefer `fork()`. */
  addProperty_(name: string, syntax: GrammarDefinition | null): void {
    if (syntax) this.#define(this.properties, name, this.createDescriptor(syntax, 'Property', name));
  }

  /** Changes this lexer, as css-tree's method does. Prefer `fork()`. */
  addType_(name: string, syntax: GrammarDefinition | null): void {
    if (syntax) this.#define(this.types, name, this.createDescriptor(syntax, 'Type', name));
  }

  /** An error if the at-rule, named without `@`, is not known. */
  checkAtruleName(atruleName: string): SyntaxReferenceError | undefined {
    return this.getAtrule(atruleName) ? undefined : referenceError('Unknown at-rule', `@${atruleName}`);
  }

  /** An error if the at-rule is not known, or has no such descriptor. */
  checkAtruleDescriptorName(
    atruleName: string,
    descriptorName: string,
  ): SyntaxReferenceError | SyntaxError | undefined {
    const atrule = this.getAtrule(atruleName);
    if (atrule === null) return this.checkAtruleName(atruleName);
    if (atrule.descriptors === null) return new SyntaxError(`At-rule \`@${atruleName}\` has no known descriptors`);
    if (this.getAtruleDescriptor(atruleName, descriptorName)) return undefined;
    return referenceError('Unknown at-rule descriptor', descriptorName);
  }

  /** An error if the property is not known. */
  checkPropertyName(propertyName: string): SyntaxReferenceError | undefined {
    return this.getProperty(propertyName) ? undefined : referenceError('Unknown property', propertyName);
  }

  /** With `fallbackBasename`, a prefixed name that is not known stands for the name without its prefix. */
  getAtrule(atruleName: string, fallbackBasename = true): AtruleDescriptor | null {
    return lookUp(this.atrules, atruleName, keyword, fallbackBasename);
  }

  /** The grammar of an at-rule's prelude, if it has one. */
  getAtrulePrelude(atruleName: string, fallbackBasename = true): SyntaxDescriptor | null {
    return this.getAtrule(atruleName, fallbackBasename)?.prelude ?? null;
  }

  /** The grammar of a descriptor, such as `src` of `font-face`. */
  getAtruleDescriptor(atruleName: string, name: string): SyntaxDescriptor | null {
    const descriptors = this.getAtrule(atruleName)?.descriptors;
    return descriptors ? lookUp(descriptors, name, keyword, true) : null;
  }

  /** A hack before the name, such as `*`, is ignored. For `fallbackBasename`, see `getAtrule`. */
  getProperty(propertyName: string, fallbackBasename = true): SyntaxDescriptor | null {
    return lookUp(this.properties, propertyName, property, fallbackBasename);
  }

  /** The grammar of a type, named without angle brackets. */
  getType(name: string): SyntaxDescriptor | null {
    return this.types[name] ?? null;
  }

  /** Null if every type and property that the grammars refer to is defined. */
  validate(): LexerValidationResult | null {
    return findBrokenReferences(this);
  }

  /** The grammars as text, which is compact unless `pretty`, or as trees. */
  dump(syntaxAsAst?: false, pretty?: boolean): LexerDump;
  dump(syntaxAsAst?: boolean, pretty?: boolean): LexerDump<string | DSNode>;
  dump(syntaxAsAst = false, pretty = false): LexerDump<string | DSNode> {
    return dump(this, syntaxAsAst, pretty);
  }

  /** `dump()` as JSON. */
  toString(): string {
    return JSON.stringify(this.dump());
  }

  #define<Entry>(table: Record<string, Entry>, name: string, entry: Entry): void {
    table[name] = entry;
    this.#compiled = null;
    this.#isStock = false;
  }
}
