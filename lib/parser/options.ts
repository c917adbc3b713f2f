import type { CssNode } from '../ast/nodes.generated.js';
import type { Limits } from '../tokenizer/limits.js';
import type { CssLocation, Position } from '../tokenizer/offset-to-location.js';
import type { SyntaxParseError } from './syntax-error.js';

/** The `this` of `onToken`: all the tokens of the source. */
export interface TokenIterateContext {
  filename: string;
  source: string;
  tokenCount: number;
  getTokenType(index: number): number;
  getTokenTypeName(index: number): string;
  getTokenStart(index: number): number;
  getTokenEnd(index: number): number;
  getTokenValue(index: number): string;
  substring(start: number, end: number): string;
  /** For a bracket, the index of its pair; for another token, that of its block's closer. */
  readonly balance: Uint32Array;
  isBlockOpenerTokenType(type: number): boolean;
  isBlockCloserTokenType(type: number): boolean;
  getBlockTokenPairIndex(index: number): number;
  getLocation(offset: number): Position & { source: string };
  getRangeLocation(start: number, end: number): CssLocation;
}

/** The options of `parse`. */
export interface ParseOptions extends Limits {
  /**
   * What the text is: `stylesheet` (the default), `atrule`, `atrulePrelude`, `mediaQueryList`, `mediaQuery`, `condition`,
   * `rule`, `selectorList`, `selector`, `block`, `declarationList`, `declaration` or `value`.
   */
  context?: string | undefined;
  /** In the `atrulePrelude` context, the at-rule's name. */
  atrule?: string | null | undefined;
  /** In the `condition` context: `media` (the default), `supports` or `container`. */
  kind?: string | undefined;
  /** Give each node a `loc`. */
  positions?: boolean | undefined;
  /** Throw the first error, where the default is to keep the text in a `Raw` node and go on. */
  strict?: boolean | undefined;
  /** Gets each error that the parser recovers from, and the node that holds the text. */
  onParseError?: ((error: SyntaxParseError, fallbackNode: CssNode) => void) | undefined;
  /** Gets each comment's text, and with `positions` its place. */
  onComment?: ((value: string, loc: CssLocation) => void) | undefined;
  /** Gets each token before parsing starts. An array is filled with them. */
  onToken?:
    | ((this: TokenIterateContext, type: number, start: number, end: number, index: number) => void)
    | Array<{ type: number; start: number; end: number }>
    | undefined;
  /** The `source` of each `loc`. Default: `<unknown>`. */
  filename?: string | undefined;
  /** Where the text starts in its file. */
  offset?: number | undefined;
  line?: number | undefined;
  column?: number | undefined;
  /** With `false`, at-rule preludes stay `Raw`. */
  parseAtrulePrelude?: boolean | undefined;
  /** With `false`, selectors stay `Raw`. */
  parseRulePrelude?: boolean | undefined;
  /** With `false`, values stay `Raw`. */
  parseValue?: boolean | undefined;
  /** With `true`, the values of custom properties and the fallbacks of `var()` are parsed too. */
  parseCustomProperty?: boolean | undefined;
  /** With `false`, children are arrays. */
  list?: boolean | undefined;
}
