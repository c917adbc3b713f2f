/** A place in a file. Lines and columns count from 1. */
export interface Location {
  line: number;
  column: number;
}

/** A place, with its file. */
export interface ErrorLocation extends Location {
  filename: string;
}

/** A range in a file. The end is inclusive. */
export interface SourceLocation {
  filePath: string;
  start: Location;
  end: Location;
}

/** Something that was dropped, or left as written. */
export interface Warning {
  /** The kind of problem, such as `InvalidSelector`. */
  type: string;
  message: string;
  loc: ErrorLocation;
}

/** What is thrown for CSS that cannot be compiled. */
export interface TransformError extends SyntaxError {
  fileName: string;
  loc: Location;
  /** `type` is the kind of problem, as in a warning. */
  data: { type: string };
}

/** A name in another CSS module. */
export interface DependencyCSSModuleReference {
  type: 'dependency';
  name: string;
  specifier: string;
}

/** A class that another composes. */
export type CSSModuleReference = { type: 'local' | 'global'; name: string } | DependencyCSSModuleReference;

/** What one name of a CSS module became. */
export interface CSSModuleExport {
  name: string;
  /** Whether the file itself uses the name. */
  isReferenced: boolean;
  composes: CSSModuleReference[];
}

/** A CSS module's exports, by their names in the source. */
export type CSSModuleExports = Record<string, CSSModuleExport>;

/** The names in other modules that placeholders in the output stand for. */
export type CSSModuleReferences = Record<string, DependencyCSSModuleReference>;

/** A `url()`, and the text that took its address's place. */
export interface UrlDependency {
  type: 'url';
  url: string;
  loc: SourceLocation;
  placeholder: string;
}

/** An `@import`, with its conditions. */
export interface ImportDependency extends Omit<UrlDependency, 'type'> {
  type: 'import';
  media: string | null;
  supports: string | null;
}

/** A file, or a pattern of files, that a visitor read. */
export type VisitorDependency = { type: 'file'; filePath: string } | { type: 'glob'; glob: string };

/** Something that the output depends on. */
export type Dependency = ImportDependency | UrlDependency | VisitorDependency;

/** The result of `transformStyleAttribute`. */
export interface TransformAttributeResult<Code extends string | Uint8Array = string | Uint8Array> {
  /** A string if the input was one, and otherwise UTF-8 bytes: a `Buffer` under Node. */
  code: Code;
  /** Null unless `analyzeDependencies` is on, or a visitor added one. */
  dependencies: Dependency[] | null;
  warnings: Warning[];
}

/** The result of `transform` and `bundle`. */
export interface TransformResult<
  Code extends string | Uint8Array = string | Uint8Array,
> extends TransformAttributeResult<Code> {
  /** The source map as JSON, of the same kind as `code`. Null unless `sourceMap` is on. */
  map: Code | null;
  /** Null unless `cssModules` is on. */
  exports: CSSModuleExports | null;
  /** Null unless `cssModules` is on. */
  references: CSSModuleReferences | null;
}
