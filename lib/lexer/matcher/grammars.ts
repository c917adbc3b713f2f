import type { DSNode, DSNodeType } from '../../definition-syntax/nodes.js';
import { parse } from '../../definition-syntax/parse.js';
import { asciiLowerCase } from '../../tokenizer/compare.js';
import type { Definitions, SyntaxDescriptor } from '../descriptor.js';
import { customGeneric } from '../generic/custom.js';
import { genericTypes } from '../generic/index.js';
import { findRestriction } from '../stock.js';
import { Choice } from './choice.js';
import { compile, compileOnce } from './compile.js';
import { Missing, Restricted } from './reference.js';
import { Root } from './root.js';
import type { Shape } from './shape.js';
import type { MatchedSyntax } from './step.js';
import type { Term } from './term.js';

const MAX_TEXTS = 512;
const MAX_SHAPES = 20_000;

/** The `X` of a grammar that is `X#`. https://drafts.csswg.org/css-values-4/#component-types */
function listItemOf(syntax: DSNode | null): DSNode | null {
  const only = syntax?.type === 'Group' && syntax.terms.length === 1 ? syntax.terms[0] : null;
  return only?.type === 'Multiplier' && only.comma ? only.term : null;
}

/** The compiled grammars of one lexer. Each is compiled when a match first needs it. */
export class Grammars {
  /** The kind of dimension that each unit makes. */
  readonly unitKinds = new Map<string, string>();
  readonly cssWideKeywords: ReadonlySet<string>;
  private readonly bodies = new WeakMap<SyntaxDescriptor | DSNode, Term>();
  /** The shapes of each property that has been matched, by its exact name. */
  readonly propertyShapes = new Map<string, Shape>();
  private shapeCount = 0;
  private roots = new WeakMap<SyntaxDescriptor, Root>();
  private readonly texts = new Map<string, Term>();

  constructor(
    readonly definitions: Definitions,
    /** Gives the built-in grammars, if these are not they. */
    private readonly stock: (() => Grammars) | null,
  ) {
    for (const [kind, units] of Object.entries(definitions.units)) {
      for (const unit of units) this.unitKinds.set(asciiLowerCase(unit), kind);
    }
    this.cssWideKeywords = new Set(definitions.cssWideKeywords.map(asciiLowerCase));
  }

  /** The term that matches a whole value. */
  ofRoot(descriptor: SyntaxDescriptor): Root {
    let root = this.roots.get(descriptor);
    if (root === undefined) {
      const syntax = { type: descriptor.type, name: descriptor.name } as MatchedSyntax;
      this.roots.set(descriptor, (root = new Root(syntax, this.ofDescriptor(descriptor))));
      if (this.definitions.properties[descriptor.name] === descriptor)
        this.propertyShapes.set(descriptor.name, root.shapes);
    }
    return root;
  }

  /** The shapes come from the input, so past a limit they are all forgotten. */
  countShapes(added: number): void {
    if ((this.shapeCount += added) <= MAX_SHAPES) return;
    this.shapeCount = 0;
    this.roots = new WeakMap();
    this.propertyShapes.clear();
  }

  ofText(text: string): Term {
    let term = this.texts.get(text);
    if (term === undefined) {
      if (this.texts.size >= MAX_TEXTS) this.texts.clear();
      this.texts.set(text, (term = compile(parse(text), this)));
    }
    return term;
  }

  /** A grammar in the lexer's own code. It needs the generic types, which a config may leave out. */
  ofOwnText(text: string): Term {
    return (this.definitions.generic || this.stock === null ? this : this.stock()).ofText(text);
  }

  ofType({ name, opts }: DSNodeType, withPercentages: boolean): Term {
    const descriptor = this.definitions.types[name];
    if (descriptor === undefined) return new Missing(`<${name}>`);
    if (typeof descriptor.definition === 'function') return customGeneric(descriptor.definition, opts);
    return withPercentages && descriptor.definition === null
      ? genericTypes()[name](true)
      : this.ofDescriptor(descriptor);
  }

  ofPropertyReference(name: string): Term {
    const descriptor = this.definitions.properties[name];
    if (descriptor === undefined) return new Missing(`<'${name}'>`);
    const item = listItemOf(descriptor.syntax);
    if (item === null) return this.ofDescriptor(descriptor);
    return compileOnce(this.bodies, item, () => this.restrict(descriptor, compile(item, this)));
  }

  private ofDescriptor(descriptor: SyntaxDescriptor): Term {
    return compileOnce(this.bodies, descriptor, () => {
      const { definition, name } = descriptor;
      if (definition === null) return genericTypes()[name](false);
      if (typeof definition === 'function') return customGeneric(definition, null);
      return this.restrict(descriptor, compile(descriptor.syntax as DSNode, this));
    });
  }

  /** A rule in prose holds for the built-in grammar only, and not for what a dialect adds or puts in its place. */
  private restrict(descriptor: SyntaxDescriptor, term: Term): Term {
    const restriction = findRestriction(descriptor);
    if (restriction === null) return term;
    const { check, original, addition } = restriction;
    const { stock } = this;
    const restricted = new Restricted(term, check, stock && (() => stock().ofText(original)));
    return addition === null ? restricted : new Choice([restricted, this.ofText(addition)]);
  }
}
