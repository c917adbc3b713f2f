import type { List } from '../ast/list.js';
import type { Atrule, CssNode, DeclarationList, StyleSheet } from '../ast/nodes.generated.js';
import { lexer } from '../lexer/default-lexer.js';
import type { Lexer } from '../lexer/index.js';
import type { SyntaxParseError } from '../parser/index.js';
import { parse } from '../parser/parse.js';
import { quote, type Range } from './range.js';
import { suggest } from './suggest.js';
import type { ValidateOptions } from './types.js';

/** Looking for near names is the slowest step, and a file with more typos than this is not CSS. */
const MAX_SUGGESTIONS = 500;

/** A parsed stylesheet, and what rules share while they check it. */
export class Sheet {
  /** The text after the token pass's repairs. Offsets are the same as in the original. */
  readonly css: string;
  readonly options: ValidateOptions;
  readonly lexer: Lexer;
  readonly children: List<CssNode>;
  /** The error behind each node that the parser fell back to. */
  readonly parseErrors = new Map<CssNode, SyntaxParseError>();
  /** Which kinds of rule may still come at the top level. https://drafts.csswg.org/css-cascade-5/#at-import */
  section: 'start' | 'imports' | 'namespaces' | 'rules' = 'start';
  /** The `@import` rules that a browser will follow. */
  readonly imports: Atrule[] = [];
  private readonly remembered = new Map<unknown, unknown>();
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(css: string, options: ValidateOptions) {
    const { context, maxDepth, maxLength, syntax } = options;
    const onParseError = (error: SyntaxParseError, node: CssNode): void => void this.parseErrors.set(node, error);
    const ast = (syntax?.parse ?? parse)(css, { context, maxDepth, maxLength, positions: true, onParseError });
    this.css = css;
    this.options = options;
    this.lexer = syntax?.lexer ?? lexer;
    this.children = (ast as StyleSheet | DeclarationList).children;
  }

  text({ start, end }: Range): string {
    return this.css.slice(start, end);
  }

  quote(range: Range): string {
    return quote(this.text(range));
  }

  /** The result of `compute` for this sheet, worked out at the first call. */
  once<Value>(compute: (sheet: Sheet) => Value): Value {
    if (!this.remembered.has(compute)) this.remembered.set(compute, compute(this));
    return this.remembered.get(compute) as Value;
  }

  /** The suggestion that `find` makes for the mistake `key`, worked out once. */
  suggestion(key: string, find: () => string | undefined): string | undefined {
    if (!this.suggestions.has(key) && this.suggestions.size < MAX_SUGGESTIONS) this.suggestions.set(key, find());
    return this.suggestions.get(key);
  }

  /** The nearest of `names`, which are all the names of one `kind`. */
  nearestName(kind: string, word: string, names: () => Iterable<string>): string | undefined {
    return this.suggestion(`${kind} ${word}`, () => suggest(word, names()));
  }
}
