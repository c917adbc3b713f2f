import type { List } from '../ast/list.js';
import type { Atrule, CssNode, DeclarationList, StyleSheet } from '../ast/nodes.generated.js';
import type { SyntaxParseError } from '../parser/index.js';
import { parse } from '../parser/parse.js';
import { Char } from '../tokenizer/char-code.js';
import { canonicalName } from '../tokenizer/compare.js';
import type { Range } from './range.js';
import type { TokenPass } from './token-pass.js';
import type { ValidateOptions } from './types.js';

const PART_LENGTH = 8192;

function split({ css, ruleEnds }: TokenPass): Range[] {
  const ranges: Range[] = [];
  let start = 0;
  for (const end of ruleEnds) {
    // The parser would skip a byte order mark at the start of a part.
    if (end - start < PART_LENGTH || css.charCodeAt(end) === Char.ByteOrderMark) continue;
    ranges.push({ start, end });
    start = end;
  }
  return [...ranges, { start, end: css.length }];
}

function collect(name: string, nodes: List<CssNode>, found: Atrule[]): void {
  for (const node of nodes) {
    if (node.type !== 'Atrule') continue;
    if (canonicalName(node.name) === name) found.push(node);
    else if (node.block) collect(name, node.block.children, found);
  }
}

/**
 * Parses a sheet a few rules at a time, with values and selectors left as text. Keeping a whole tree with positions
 * alive costs more in garbage collection than all the checks together.
 */
export class SheetParts {
  readonly css: string;
  readonly ranges: Range[];
  /** The error behind each node that the parser fell back to. */
  readonly errors = new WeakMap<CssNode, SyntaxParseError>();
  private readonly options: ValidateOptions;
  private readonly atKeywords: TokenPass['atKeywords'];
  private last: { range: Range; children: List<CssNode> } | undefined;

  constructor(pass: TokenPass, options: ValidateOptions) {
    this.css = pass.repairedText();
    this.options = options;
    this.atKeywords = pass.atKeywords;
    const splits = !this.needsWholeTree && options.context !== 'declarationList' && pass.isIntact;
    this.ranges = splits ? split(pass) : [{ start: 0, end: this.css.length }];
  }

  /** The targets rule reads every node, and a dialect has its own selectors. */
  get needsWholeTree(): boolean {
    return Boolean(this.options.targets ?? this.options.syntax);
  }

  parse(range: Range): List<CssNode> {
    if (this.last?.range === range) return this.last.children;
    const { context, maxDepth, maxLength, syntax } = this.options;
    const { children } = (syntax?.parse ?? parse)(this.css.slice(range.start, range.end), {
      context,
      maxDepth,
      maxLength,
      positions: true,
      offset: range.start,
      parseValue: this.needsWholeTree,
      parseRulePrelude: this.needsWholeTree,
      onParseError: (error, node) => void this.errors.set(node, error),
    }) as StyleSheet | DeclarationList;
    this.last = { range, children };
    return children;
  }

  /** The at-rules of one name, wherever they are outside style rules. */
  atrulesNamed(name: string): Atrule[] {
    const offsets = this.atKeywords.get(name) ?? [];
    const found: Atrule[] = [];
    let next = 0;
    for (const range of this.ranges) {
      if (offsets[next] < range.end) collect(name, this.parse(range), found);
      while (offsets[next] < range.end) next++;
    }
    return found;
  }
}
