import { isCustomProperty } from '../ast/names.js';
import { canonicalName } from '../tokenizer/compare.js';
import { DefaultLimit, depthError } from '../tokenizer/limits.js';
import { Scanner } from '../tokenizer/scanner.js';
import { closerOf, Token } from '../tokenizer/token-type.js';
import { shapeOf } from './place.js';
import type { Range } from './range.js';
import type { ValidateOptions } from './types.js';

/** A bracket that has not been closed yet. */
export interface Opener extends Range {
  type: Token;
  /** Whether it holds rules and no declarations. */
  holdsRules: boolean;
  /** Whether it is part of a value or a prelude, and not the block of a rule. */
  inStatement: boolean;
}

/** Walks the tokens of a sheet, and knows which brackets and which statement the current one is in. */
export class TokenCursor {
  readonly css: string;
  type = Token.EOF;
  start = 0;
  readonly open: Opener[] = [];
  /** The offset and type of the first token of the current declaration or rule. The offset is -1 between two. */
  statementStart = -1;
  statementType = Token.EOF;
  /** Whether the current token has been dropped. */
  skipped = false;
  readonly comments: Range[] = [];
  /** Where the blocks of the top-level rules end. */
  readonly ruleEnds: number[] = [];
  /** Where the at-rules start, by their names. */
  readonly atKeywords = new Map<string, number[]>();
  protected readonly scanner: Scanner;
  protected readonly options: ValidateOptions;
  private atruleName = '';

  constructor(css: string, options: ValidateOptions) {
    this.css = css;
    this.options = options;
    this.scanner = new Scanner(css);
  }

  get end(): number {
    return this.scanner.end;
  }

  /** Whether only rules may stand here. */
  get inRuleList(): boolean {
    const { open } = this;
    return open.length > 0 ? open[open.length - 1].holdsRules : this.options.context !== 'declarationList';
  }

  get inBrackets(): boolean {
    return this.open.length > 0 && this.open[this.open.length - 1].inStatement;
  }

  get inCustomProperty(): boolean {
    return this.statementStart !== -1 && !this.inRuleList && isCustomProperty(this.css, this.statementStart);
  }

  /** Calls `visit` at each token whose type has a bit in `types`. The end of the input is a token too. */
  run(types: number, visit: () => void): void {
    const { scanner } = this;
    let type;
    do {
      const start = scanner.end;
      type = scanner.next();
      if (type === Token.WhiteSpace) continue;
      this.start = start;
      this.type = type;
      this.skipped = false;
      if ((types & (1 << type)) !== 0) visit();
      if (!this.skipped) this.track(type);
    } while (type !== Token.EOF);
  }

  private track(type: Token): void {
    if (type === Token.Comment) return void this.comments.push({ start: this.start, end: this.end });
    if (this.statementStart === -1 && type !== Token.CDO && type !== Token.CDC) this.startStatement(type);
    switch (type) {
      case Token.Semicolon:
        if (!this.inBrackets) this.statementStart = -1;
        break;
      case Token.Function:
      case Token.LeftParenthesis:
      case Token.LeftSquareBracket:
      case Token.LeftCurlyBracket:
        return this.openBracket();
      case Token.RightParenthesis:
      case Token.RightSquareBracket:
      case Token.RightCurlyBracket:
        return this.closeBracket();
    }
  }

  private startStatement(type: Token): void {
    this.statementStart = this.start;
    this.statementType = type;
    if (type !== Token.AtKeyword) return;
    const name = (this.atruleName = canonicalName(this.css.slice(this.start + 1, this.end)));
    if (!this.atKeywords.has(name)) this.atKeywords.set(name, []);
    this.atKeywords.get(name)!.push(this.start);
  }

  private openBracket(): void {
    const { type, start, end, open } = this;
    const { maxDepth = DefaultLimit.MaxDepth } = this.options;
    if (open.length >= maxDepth) throw depthError(maxDepth, { offset: start });
    const inStatement = type !== Token.LeftCurlyBracket || this.inBrackets || this.inCustomProperty;
    const block = !inStatement && this.statementType === Token.AtKeyword ? shapeOf(this.atruleName)?.block : null;
    const holdsRules = block === 'keyframes' || (block === 'group' && this.inRuleList);
    open.push({ type, start, end, inStatement, holdsRules });
    if (!inStatement) this.statementStart = -1;
  }

  private closeBracket(): void {
    const { open } = this;
    if (open.length === 0 || this.type !== closerOf(open[open.length - 1].type) || open.pop()!.inStatement) return;
    this.statementStart = -1;
    if (open.length === 0) this.ruleEnds.push(this.end);
  }
}
