import type { Lexer } from '../lexer/index.js';
import type { ParseFunction } from '../parser/index.js';
import type { Limits } from '../tokenizer/limits.js';
import type { Targets } from '../transform/targets/targets.js';
import type { RuleName } from './rule-table.js';

/** An error is something that every browser drops or misreads. The rest is a warning. */
export type Severity = 'error' | 'warning';

/** One mistake. Lines and columns count from 1, columns are in UTF-16 code units, and the end is exclusive. */
export interface Diagnostic {
  /** The name of the rule that found it, such as `unknown-property`. */
  rule: string;
  severity: Severity;
  message: string;
  /** For a typo, the word that was probably meant. */
  suggestion?: string;
  file?: string;
  line: number;
  column: number;
  endLine: number;
  endColumn: number;
}

/** The result of a validation. A file's diagnostics are in the order of its text. */
export interface Report {
  /** Whether no diagnostic is an error. */
  valid: boolean;
  diagnostics: Diagnostic[];
}

/** The options of `validate`. */
export interface ValidateOptions extends Limits {
  /** The `file` of each diagnostic. */
  filename?: string | undefined;
  /** `declarationList` for the contents of a `style` attribute. Default: `stylesheet`. */
  context?: 'stylesheet' | 'declarationList' | undefined;
  /** The level of CSS to allow. `css2` is CSS 2.1. Default: `latest`. */
  profile?: 'latest' | 'css2' | 'css1' | undefined;
  /** A media type, such as `screen`. Rules for other media draw a warning. */
  medium?: string | undefined;
  /** Browsers to support. What one lacks draws a warning, unless it has a fallback or an `@supports` guard. */
  targets?: Targets | undefined;
  /** With `false`, only errors are reported. */
  warnings?: boolean | undefined;
  /** Turns rules off, or changes their severity. */
  rules?: { [Name in RuleName]?: Severity | 'off' | undefined } | undefined;
  /** A dialect made by `fork()`. */
  syntax?: { parse: ParseFunction; lexer: Lexer } | undefined;
}

/** Bounds on fetching one stylesheet. */
export interface NetworkLimits {
  /** Milliseconds for the whole download, redirects included. Default: 10,000. */
  timeout?: number | undefined;
  /** Bytes after decompression. Default: 10 × 2²⁰. */
  maxBytes?: number | undefined;
  /** Default: 5. */
  maxRedirects?: number | undefined;
}

/** The options of `validateWithImports`. */
export interface ImportOptions extends ValidateOptions {
  /** Reads a local file. It is never called for a URL, nor on behalf of a remote sheet. Default: read from disk. */
  read?: ((path: string) => string | Uint8Array | Promise<string | Uint8Array>) | undefined;
  /** The folder that a URL such as `/css/a.css` starts from. */
  root?: string | undefined;
  /** Fetch `http:` and `https:` imports. An object allows it too, and sets the limits. Default: `false`. */
  allowNetwork?: boolean | NetworkLimits | undefined;
  /** How many sheets one entry may import, directly or not. Default: 1,000. */
  maxImports?: number | undefined;
}
