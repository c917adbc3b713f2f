import type { List } from '../ast/list.js';
import { isCustomProperty, property } from '../ast/names.js';
import type { CssNode, CssNodePlain, Declaration } from '../ast/nodes.generated.js';
import type { DSNode } from '../definition-syntax/nodes.js';
import type { LexerConfig, LexerSyntax, MatchOptions } from './config.js';
import { defaultSyntax } from './default-syntax.js';
import { SyntaxDescriptor } from './descriptor.js';
import { customPropertyError, referenceError, type SyntaxReferenceError } from './errors.js';
import { toFragments, type LexerValueFragment } from './fragments.js';
import { GrammarTable } from './grammar-table.js';
import { LexerMatchResult } from './match-result.js';
import { Allow, matchValue } from './match-value.js';
import { recall } from './recall.js';
import { checkSelectorList, type CheckSelectorOptions } from './selector/check-selector-list.js';
import type { SelectorError } from './selector/selector-error.js';
import { createCheckers, findStructureWarnings, type StructureChecker, type StructureWarning } from './structure.js';

/** A value to match: text, or a node whose children are lists or arrays. */
export type LexerValue = CssNode | CssNodePlain | string;

/** At-rules whose descriptors take part in a cascade, and so may have the CSS-wide keywords, `var()` and its kin. */
const CASCADING_ATRULES = ['page', 'position-try', 'function'];

const MAX_ANONYMOUS = 256;

/**
 * Matches values against the grammars of CSS. Bad CSS is never thrown: it is the result's `error`.
 *
 * @example
 * const lexer = new Lexer({ generic: true, properties: { size: '<length>{1,2}' } });
 * lexer.matchProperty('size', '1px 2px').error; // null
 */
export class Lexer extends GrammarTable {
  syntax: LexerSyntax;
  /** The shape of each node type. */
  structure: Record<string, StructureChecker>;
  readonly #anonymous = new Map<string | DSNode, SyntaxDescriptor>();

  constructor(config: LexerConfig = {}, syntax?: LexerSyntax, structure?: Record<string, StructureChecker>) {
    super(config);
    this.syntax = syntax ?? defaultSyntax;
    this.structure = structure ?? createCheckers(config.node);
  }

  /** The nodes whose fields are missing, unknown or of the wrong type, or false if there is none. */
  checkStructure(ast: CssNode): StructureWarning[] | false {
    const warnings = findStructureWarnings(ast, this.structure, this.syntax.walk);
    return warnings.length > 0 && warnings;
  }

  /** An error if the at-rule is not known, or needs a prelude and has none, or has one and takes none. */
  checkAtrulePrelude(atruleName: string, prelude?: LexerValue | null): Error | SyntaxReferenceError | undefined {
    const atrule = this.getAtrule(atruleName);
    if (atrule === null) return this.checkAtruleName(atruleName);
    const isWrong = atrule.prelude ? !prelude && this.#match(atrule.prelude, '', Allow.Nothing).error : prelude;
    if (!isWrong) return undefined;
    return new SyntaxError(`At-rule \`@${atruleName}\` should ${prelude ? 'not ' : ''}contain a prelude`);
  }

  /** Matches what stands between an at-rule's name and its block or semicolon. */
  matchAtrulePrelude(atruleName: string, prelude?: LexerValue | null, options?: MatchOptions): LexerMatchResult {
    const error = this.checkAtrulePrelude(atruleName, prelude);
    const grammar = this.getAtrulePrelude(atruleName);
    if (error || grammar === null) return new LexerMatchResult(error ?? null);
    return this.#match(grammar, prelude || '', Allow.Nothing, options);
  }

  /** Matches the value of a descriptor, such as `src` of `font-face`. */
  matchAtruleDescriptor(
    atruleName: string,
    descriptorName: string,
    value: LexerValue,
    options?: MatchOptions,
  ): LexerMatchResult {
    const grammar = this.getAtruleDescriptor(atruleName, descriptorName);
    if (grammar === null)
      return new LexerMatchResult(this.checkAtruleDescriptorName(atruleName, descriptorName) as Error);
    const allow = CASCADING_ATRULES.includes(grammar.parent as string) ? Allow.Cascade : Allow.Nothing;
    return this.#match(grammar, value, allow, options);
  }

  /** Matches a declaration's value against its property. */
  matchDeclaration(node: CssNode | CssNodePlain, options?: MatchOptions): LexerMatchResult {
    if (node.type !== 'Declaration') return new LexerMatchResult(new Error('Not a Declaration node'));
    return this.matchProperty(node.property, node.value, options);
  }

  /**
   * Matches a value against a property. A custom property has no grammar, and gives an error that says so.
   *
   * @example
   * lexer.matchProperty('color', 'rde').error.name; // 'SyntaxMatchError'
   */
  matchProperty(propertyName: string, value: LexerValue, options?: MatchOptions): LexerMatchResult {
    const shapes = this.grammars.propertyShapes.get(propertyName);
    const isTree = typeof value !== 'string' && value.type === 'Value' && options?.maxDepth === undefined;
    const known = shapes && isTree && recall(shapes, value.children as List<CssNode>);
    return known || this.#matchProperty(propertyName, value, options);
  }

  #matchProperty(propertyName: string, value: LexerValue, options?: MatchOptions): LexerMatchResult {
    const grammar = isCustomProperty(propertyName) ? null : this.getProperty(propertyName);
    if (grammar !== null) return this.#match(grammar, value, Allow.Cascade, options);
    if (!property(propertyName).custom) return new LexerMatchResult(this.checkPropertyName(propertyName) as Error);
    return new LexerMatchResult(customPropertyError());
  }

  /** Matches a value against a type, named without angle brackets. */
  matchType(typeName: string, value: LexerValue, options?: MatchOptions): LexerMatchResult {
    const grammar = this.getType(typeName);
    if (grammar === null) return new LexerMatchResult(referenceError('Unknown type', typeName));
    return this.#match(grammar, value, Allow.Substitutions, options);
  }

  /** Matches a value against any grammar, such as `'<length>{1,2} | auto'`. A grammar that is not valid is thrown. */
  match(syntax: DSNode | SyntaxDescriptor | string, value: LexerValue, options?: MatchOptions): LexerMatchResult {
    if (syntax instanceof SyntaxDescriptor) return this.#match(syntax, value, Allow.Substitutions, options);
    if (typeof syntax !== 'string' && !syntax?.type) return new LexerMatchResult(referenceError('Bad syntax'));
    // A tree may have been changed since the last call.
    let grammar = typeof syntax === 'string' ? this.#anonymous.get(syntax) : undefined;
    grammar ??= this.createDescriptor(syntax, 'Type', 'anonymous');
    if (this.#anonymous.size >= MAX_ANONYMOUS) this.#anonymous.clear();
    if (typeof syntax === 'string') this.#anonymous.set(syntax, grammar);
    return this.#match(grammar, value, Allow.Substitutions, options);
  }

  /**
   * Checks a selector list as a browser does. With `nested`, a selector may start with a combinator.
   *
   * @example
   * lexer.matchSelector('a:hovr').error.kind; // 'unknown-pseudo-class'
   */
  matchSelector(selectorList: LexerValue, options?: CheckSelectorOptions): { error: SelectorError | null } {
    return { error: checkSelectorList(selectorList, options) };
  }

  /** The parts of a value that match the `'Type'`, `'Property'` or `'Keyword'` called `name`. */
  findValueFragments(propertyName: string, value: CssNode, type: string, name: string): LexerValueFragment[] {
    return toFragments(this.matchProperty(propertyName, value).nodesOf(type, name), value, this.syntax.walk);
  }

  /** `findValueFragments` for a declaration. */
  findDeclarationValueFragments(declaration: Declaration, type: string, name: string): LexerValueFragment[] {
    return this.findValueFragments(declaration.property, declaration.value, type, name);
  }

  /** `findValueFragments` for every declaration in a tree. */
  findAllFragments(ast: CssNode, type: string, name: string): LexerValueFragment[] {
    const found: LexerValueFragment[][] = [];
    this.syntax.walk(ast, {
      visit: 'Declaration',
      enter: (declaration) => void found.push(this.findDeclarationValueFragments(declaration, type, name)),
    });
    return found.flat();
  }

  #match(grammar: SyntaxDescriptor, value: LexerValue, allow: Allow, options?: MatchOptions): LexerMatchResult {
    return matchValue(this.grammars, this.syntax, grammar, value as CssNode | string, allow, options);
  }
}
