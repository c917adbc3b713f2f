import type { List } from '../ast/list.js';
import type { Atrule, CssNode } from '../ast/nodes.generated.js';
import { lexer } from '../lexer/default-lexer.js';
import type { Lexer } from '../lexer/index.js';
import { quote, type Range } from './range.js';
import type { SheetParts } from './sheet-parts.js';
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
  readonly parts: SheetParts;
  /** Which kinds of rule may still come at the top level. https://drafts.csswg.org/css-cascade-5/#at-import */
  section: 'start' | 'imports' | 'namespaces' | 'rules' = 'start';
  /** The `@import` rules that a browser will follow. */
  readonly imports: Atrule[] = [];
  private readonly remembered = new Map<unknown, unknown>();
  private readonly suggestions = new Map<string, string | undefined>();

  constructor(parts: SheetParts, options: ValidateOptions) {
    this.parts = parts;
    this.css = parts.css;
    this.options = options;
    this.lexer = options.syntax?.lexer ?? lexer;
  }

  /** The whole tree's top level. It is there only if `parts.needsWholeTree`. */
  get children(): List<CssNode> {
    return this.parts.parse(this.parts.ranges[0]);
  }

  text({ start, end }: Range): string {
    return this.css.slice(start, end);
  }

  quote(range: Range): string {
    return quote(this.text(range));
  }

  /** The result of `compute` for this sheet, worked out at the first call. */
  once<Value>(compute: (sheet: Sheet) => Value): Value {
    let value = this.remembered.get(compute);
    if (value === undefined) this.remembered.set(compute, (value = compute(this)));
    return value as Value;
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
