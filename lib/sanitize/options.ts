import type { Atrule, Declaration, Rule, Selector } from '../ast/nodes.generated.js';
import type { Limits } from '../tokenizer/limits.js';

/**
 * A hook's answer. Nothing leaves the node to the allow-lists. `keep` exempts it from them, but not from the guarantees:
 * it lets through no address, no script, no markup and nothing outside the scope.
 */
export type Verdict = 'keep' | 'drop' | undefined | void;

/** Where a node is. */
export interface PolicyContext {
  /** The rules and at-rules around the node, outermost first. */
  readonly ancestors: ReadonlyArray<Rule | Atrule>;
  /** The name of the nearest at-rule around the node, in lower case. */
  readonly atrule: string | null;
  /** The node's own name, if it has one: unescaped, and in lower case unless it is a custom property's. */
  readonly name: string | null;
}

/** Hooks that see each node before the sanitizer judges it. They may change the node. One that throws fails the call. */
export interface Policy {
  /** Sees style rules, keyframes and at-rules. */
  rule?: ((node: Rule | Atrule, context: PolicyContext) => Verdict) | undefined;
  /** Sees each selector of a style rule, a keyframe or `@scope`. */
  selector?: ((node: Selector, context: PolicyContext) => Verdict) | undefined;
  /** Sees each declaration of a property. */
  declaration?: ((node: Declaration, context: PolicyContext) => Verdict) | undefined;
  /** Sees each descriptor of an at-rule, such as the `src` of `@font-face`. */
  descriptor?: ((node: Declaration, context: PolicyContext) => Verdict) | undefined;
}

/** Where an address is. */
export interface UrlContext {
  /** The property or descriptor, or null in an at-rule's prelude. */
  readonly property: string | null;
  /** The nearest at-rule's name. */
  readonly atrule: string | null;
  /** Whether the address would stay without a hook: a reference to an element, or a raster `data:` image. */
  readonly harmless: boolean;
}

/** The options of `sanitize`, `sanitizeDeclarations` and `sanitizeAst`. */
export interface SanitizeOptions extends Limits {
  /** The only properties to keep. `--*` stands for all custom properties. Default: every known property. */
  properties?: readonly string[] | undefined;
  /** The only at-rules to keep, without `@`. Default: those known to be harmless. */
  atrules?: readonly string[] | undefined;
  /** With `false`, `!important` is taken off its declaration. Default: true. */
  allowImportant?: boolean | undefined;
  /** A selector. Nothing outside the element that it matches is styled, and global names are made its own. */
  scope?: string | undefined;
  /** The host page's custom properties that hold no address, and so may be used where an image could stand. */
  variables?: readonly string[] | undefined;
  /** Sees every address, unescaped. `true` keeps it, a string takes its place, and `false` drops what holds it. */
  url?: ((url: string, context: UrlContext) => boolean | string | undefined) | undefined;
  /** Hooks that see every rule, selector, declaration and descriptor. */
  policy?: Policy | undefined;
}

/** Why something was removed. */
export type RemovalReason =
  | 'syntax'
  | 'comment'
  | 'url'
  | 'variable'
  | 'script'
  | 'function'
  | 'property'
  | 'value'
  | 'important'
  | 'selector'
  | 'atrule'
  | 'scope'
  | 'policy'
  | 'empty';

/** One thing that was removed. Positions count from 1, and are null for a tree without positions. */
export interface Removal {
  reason: RemovalReason;
  /** For people. It quotes the input, so escape it like any text of the user's. */
  message: string;
  line: number | null;
  column: number | null;
  endLine: number | null;
  endColumn: number | null;
}

/** What `sanitize` and `sanitizeDeclarations` return. */
export interface SanitizeResult {
  css: string;
  /** In the order of the source. */
  removed: Removal[];
}
