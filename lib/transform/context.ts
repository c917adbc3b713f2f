import type { CssNode, DeclarationList, StyleSheet } from '../ast/nodes.generated.js';
import type { CommonOptions } from './options.js';
import type {
  CSSModuleExports,
  CSSModuleReferences,
  Dependency,
  ErrorLocation,
  TransformError,
  Warning,
} from './result.js';

/** The tree of a stylesheet, or of a `style` attribute. */
export type Root = StyleSheet | DeclarationList;

/** One parsed input. */
export interface SourceFile<Tree extends Root = Root> {
  /** Also the `loc.source` of its nodes. */
  readonly filename: string;
  readonly css: string;
  /** The encoding that its bytes were read in. */
  readonly encoding: string;
  readonly ast: Tree;
  /** The file's own source map, as JSON. */
  inputMap: string | undefined;
  /** The address in its `sourceMappingURL` comment. */
  readonly sourceMapUrl: string | undefined;
  exports: CSSModuleExports | null;
  references: CSSModuleReferences | null;
}

/** Where a problem is: at a node, or at a place. */
export type Place = CssNode | ErrorLocation;

/** What the passes of one call of `transform` or `bundle` share. */
export class PassContext {
  readonly options: CommonOptions;
  readonly warnings: Warning[] = [];
  readonly dependencies: Dependency[] = [];
  /** Every file that was parsed, by name. */
  readonly files = new Map<string, SourceFile>();
  /** The file to blame for a node that has no position. */
  filename: string;
  /** Whether an input said that it is not in the page's encoding. The output then has to say so too. */
  declaresEncoding = false;

  constructor(options: CommonOptions) {
    this.options = options;
    this.filename = options.filename ?? '';
  }

  locate(place: Place): ErrorLocation {
    if (!('type' in place)) return place;
    const { loc } = place;
    if (!loc) return { filename: this.filename, line: 1, column: 1 };
    return { filename: loc.source, line: loc.start.line, column: loc.start.column };
  }

  warn(type: string, message: string, place: Place): void {
    this.warnings.push({ type, message, loc: this.locate(place) });
  }

  /** Makes the error for a problem that `errorRecovery` cannot pass over. */
  error(type: string, message: string, place: Place): TransformError {
    const { filename, line, column } = this.locate(place);
    return Object.assign(new SyntaxError(message), { fileName: filename, loc: { line, column }, data: { type } });
  }

  /** Throws, or with `errorRecovery` warns and returns. */
  report(type: string, message: string, place: Place): void {
    if (!this.options.errorRecovery) throw this.error(type, message, place);
    this.warn(type, message, place);
  }
}

/** Which nodes have a `loc`: none, all, or only rules, at-rules and declarations, which costs a quarter as much. */
export type Positions = boolean | 'rules';

/** A step that changes a tree in place. */
export interface Pass<Subject> {
  /** Whether the options ask for the pass. */
  enabled(options: CommonOptions): unknown;
  /** Whether it reads `loc` or reports problems at nodes. Positions slow the parser, so they are made only on demand. */
  needsPositions?: Positions;
  run(subject: Subject, context: PassContext): void;
}

/** A pass over each file, before files are joined. */
export type FilePass = Pass<SourceFile>;

/** A pass over the whole output. */
export type SheetPass = Pass<Root>;
