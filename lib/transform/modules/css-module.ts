import { isCustomProperty } from '../../ast/names.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import type { PassContext, SourceFile } from '../context.js';
import type { CSSModulesConfig } from '../options.js';
import type { CSSModuleReferences } from '../result.js';
import { shortHash } from '../short-hash.js';
import { compilePattern } from './pattern.js';

/** A name as a directive gives it. `from` is null for a global name, and absent for one in the same file. */
export interface NameReference {
  readonly name: string;
  readonly from?: string | null | undefined;
  /** Where it was written. */
  readonly node: CssNode;
}

/** What a `@value` stands for: text, or a name in another file. */
type ValueDefinition = { text: string; readonly node: CssNode } | (NameReference & { from: string });

/** The options that switch a kind of name on and off. */
export type NameKind = 'animation' | 'grid' | 'container' | 'customIdents';

const GRID_EDGE = /-(?:start|end)$/;

/** The modules of one compilation. */
export class ModuleSet {
  readonly byFilename = new Map<string, CssModule>();
  /** The names that the additional data uses, other than classes and ids. They are global in every file. */
  readonly sharedNames = new Set<string>();
  readonly sharedValues = new Map<string, string>();
  readonly config: CSSModulesConfig;
  /** How many characters `@value` has added so far. */
  expansion = 0;

  constructor(readonly context: PassContext) {
    const { cssModules } = context.options;
    this.config = typeof cssModules === 'object' ? cssModules : {};
  }

  scopes(kind: NameKind): boolean {
    const { config } = this;
    return config[kind] ?? (kind === 'container' ? config.customIdents : undefined) ?? true;
  }
}

/** One file's names: those it defines, those it takes from other files, and what they become. */
export class CssModule {
  /** The local names that were met, with whether the file refers to each. */
  readonly locals = new Map<string, boolean>();
  readonly compositions = new Map<string, NameReference[]>();
  readonly definitions = new Map<string, ValueDefinition>();
  /** The text of each `@value`, once it is worked out. */
  readonly values = new Map<string, string>();
  /** The values that are a class of another file. */
  readonly importedClasses = new Map<string, string>();
  /** The entries of `:export`. */
  readonly exported = new Map<string, string>();
  /** What `var(--a from …)` named, by the name that stands in its place until names are scoped. */
  readonly variables = new Map<string, NameReference>();
  readonly counterStyles = new Set<string>();
  /** Every mention of another file, in order. */
  readonly requests: Array<NameReference & { from: string }> = [];
  /** The modules that those mentions lead to, where the bundler found them. */
  readonly dependencies = new Map<string, CssModule>();
  readonly references: CSSModuleReferences = {};
  /** Whether the file is additional data or is imported by it. Its names are then not scoped. */
  isShared = false;
  /** The file's classes, gathered if another file asks for one by `@value`. */
  classes: Set<string> | undefined;
  private readonly applyPattern: (local: string) => string;

  constructor(
    readonly file: SourceFile,
    readonly set: ModuleSet,
  ) {
    this.applyPattern = compilePattern(set.config.pattern ?? '[hash]_[local]', file, set.context.options.projectRoot);
    set.byFilename.set(file.filename, this);
  }

  /** The scoped form of a name. */
  scopedName(name: string): string {
    if (this.isShared) return name;
    return isCustomProperty(name) ? `--${this.applyPattern(name.slice(2))}` : this.applyPattern(name);
  }

  /** Scopes and exports a class or an id. */
  addLocal(name: string, isReference = false): string {
    if (!this.locals.get(name)) this.locals.set(name, isReference);
    return this.scopedName(name);
  }

  /** Scopes and exports any other name, unless the additional data has made it global. */
  addName(name: string, isReference = false): string {
    if (this.isShared) this.set.sharedNames.add(name);
    return this.set.sharedNames.has(name) ? name : this.addLocal(name, isReference);
  }

  /** An area `a` has the lines `a-start` and `a-end`, whatever the pattern. https://drafts.csswg.org/css-grid/#implicit-named-lines */
  addGridName(name: string): string {
    const edge = GRID_EDGE.exec(name)?.[0];
    if (!edge) return this.addName(name);
    const area = name.slice(0, -edge.length);
    const followsArea = this.scopedName(name) === this.scopedName(area) + edge;
    return followsArea && !this.isShared && !this.set.sharedNames.has(area)
      ? this.addName(name)
      : this.addName(area) + edge;
  }

  /** Notes that the file uses another one. */
  request<Reference extends NameReference>(reference: Reference): Reference {
    if (typeof reference.from === 'string') this.requests.push({ ...reference, from: reference.from });
    return reference;
  }

  /** A name to stand for one in another file. A dashed name gets a dashed one. */
  placeholderFor({ name, from }: NameReference): string {
    return (isCustomProperty(name) ? '--' : '') + shortHash(JSON.stringify([this.applyPattern(name), from]));
  }

  /** Leaves it to the caller to find a name in another file. Returns the placeholder. */
  refer(reference: NameReference & { from: string }): string {
    const placeholder = this.placeholderFor(reference);
    this.references[placeholder] = { type: 'dependency', name: reference.name, specifier: reference.from };
    return placeholder;
  }
}
