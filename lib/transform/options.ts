import type { Limits } from '../tokenizer/limits.js';
import type { Targets } from './targets/targets.js';
import type { Visitor, VisitorFunction } from './visitors/visitor.js';

/** Draft syntax to compile. */
export interface Drafts {
  /** Substitute the queries that `@custom-media` names. */
  customMedia?: boolean | undefined;
  /** Has no effect: the selectors of scroll navigation controls are always accepted. */
  scrollNavigationControls?: boolean | undefined;
}

/** Syntax that no browser reads, to accept. */
export interface NonStandard {
  /** The `>>>` and `/deep/` combinators of Vue and Angular. */
  deepSelectorCombinator?: boolean | undefined;
}

/** The class to write in place of each user action pseudo-class. */
export interface PseudoClasses {
  hover?: string | undefined;
  active?: string | undefined;
  focus?: string | undefined;
  focusVisible?: string | undefined;
  focusWithin?: string | undefined;
}

/** How one custom at-rule is written. */
export interface CustomAtRuleDefinition {
  /** A grammar such as `<custom-ident>` or `<length>+`, or `*` for anything. Without it the rule takes no prelude. */
  prelude?: string | null | undefined;
  /** What the block holds: declarations, rules, or both. Without it the rule takes no block. */
  body?: 'declaration-list' | 'rule-list' | 'style-block' | null | undefined;
}

/** Custom at-rules by name, without the `@`. */
export type CustomAtRules = Record<string, CustomAtRuleDefinition>;

/** Which names a CSS module scopes, and how. */
export interface CSSModulesConfig {
  /** The scoped name. Default: `[hash]_[local]`. */
  pattern?: string | undefined;
  /** Scope custom properties and other dashed names. Default: false. */
  dashedIdents?: boolean | undefined;
  /** Scope the names of keyframes. Default: true. */
  animation?: boolean | undefined;
  /** Scope the names of grid lines and areas. Default: true. */
  grid?: boolean | undefined;
  /** Scope the names of containers. Default: true. */
  container?: boolean | undefined;
  /** Scope other names that the author makes up. Default: true. */
  customIdents?: boolean | undefined;
  /** Require a local class or id in every selector. Default: false. */
  pure?: boolean | undefined;
  /** How many characters `@value` may add in all. Past it, a `LimitError` is thrown. Default: 4 × 2²⁰. */
  maxValueExpansion?: number | undefined;
}

/** How dependencies are analysed. */
export interface DependencyOptions {
  /** Keep each `@import`, with a placeholder for its address. */
  preserveImports?: boolean | undefined;
}

/** The options that `transform` and `bundle` share. */
export interface CommonOptions extends Limits {
  /** The file's name in errors, source maps and the hashes of CSS modules. */
  filename?: string | undefined;
  /** Make the output as small as it can safely be. Without it the output is pretty-printed. */
  minify?: boolean | undefined;
  /** Return a source map. */
  sourceMap?: boolean | undefined;
  /** The input's own source map, as JSON. The output's map leads through it. */
  inputSourceMap?: string | undefined;
  /** The folder that paths in source maps and hashes are relative to. */
  projectRoot?: string | undefined;
  /** The browsers that the output must work in. */
  targets?: Targets | undefined;
  /** `Features` to lower whatever the targets. */
  include?: number | undefined;
  /** `Features` never to lower. */
  exclude?: number | undefined;
  /** How many characters lowering may write for nesting, `:is()` and media queries. Default: 2²⁰ + 32 × the input's. */
  maxExpansion?: number | undefined;
  /** Draft syntax to compile. */
  drafts?: Drafts | undefined;
  /** Syntax that no browser reads, to accept. */
  nonStandard?: NonStandard | undefined;
  /** Compile the file as a CSS module. */
  cssModules?: boolean | CSSModulesConfig | undefined;
  /** List each `@import` and `url()`, and put placeholders in their place. */
  analyzeDependencies?: boolean | DependencyOptions | undefined;
  /** Classes to write in place of `:hover` and its kin. */
  pseudoClasses?: PseudoClasses | undefined;
  /** Classes, ids, keyframes and other names that the page never uses, without `.` or `#`. Their rules are removed. */
  unusedSymbols?: readonly string[] | undefined;
  /** Turn syntax errors into warnings, and drop what a browser would drop. */
  errorRecovery?: boolean | undefined;
  /** Functions that see, and may replace, the nodes of the tree. */
  visitor?: Visitor | VisitorFunction | undefined;
  /** At-rules of your own, to parse and check. */
  customAtRules?: CustomAtRules | undefined;
  /** CSS to share with every file, or a function that gives it for a file's name. */
  additionalData?: string | ((filename: string) => string | undefined) | undefined;
}

/** The options of `transform`. */
export interface TransformOptions<Code extends string | Uint8Array = string | Uint8Array> extends CommonOptions {
  /** The stylesheet. Bytes are decoded as a browser would decode them. */
  code: Code;
}

/** The options of `transformStyleAttribute`. */
export interface TransformAttributeOptions<Code extends string | Uint8Array = string | Uint8Array> extends Pick<
  CommonOptions,
  | keyof Limits
  | 'filename'
  | 'minify'
  | 'targets'
  | 'include'
  | 'exclude'
  | 'analyzeDependencies'
  | 'errorRecovery'
  | 'visitor'
> {
  /** The declarations, without braces. */
  code: Code;
}
