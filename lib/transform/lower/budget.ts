import type { CssNode } from '../../ast/nodes.generated.js';
import { LimitError } from '../../tokenizer/limits.js';
import type { PassContext } from '../context.js';

const BASE_ALLOWANCE = 0x10_0000;
const ALLOWANCE_PER_CHARACTER = 32;

/** Bounds the text that nesting, `:is()` and custom media multiply into, so that time stays linear. */
export class Budget {
  private readonly context: PassContext;
  private readonly limit: number;
  private spent = 0;

  constructor(context: PassContext) {
    let length = 0;
    for (const file of context.files.values()) length += file.css.length;
    this.context = context;
    this.limit = context.options.maxExpansion ?? BASE_ALLOWANCE + ALLOWANCE_PER_CHARACTER * length;
  }

  /** Pays for characters that are about to be written on behalf of `node`. */
  spend(characters: number, node: CssNode): void {
    this.spent += characters;
    if (this.spent <= this.limit) return;
    const message = `Lowering would multiply the CSS past maxExpansion (${this.limit} characters)`;
    const { filename, line, column } = this.context.locate(node);
    const error = new LimitError('maxExpansion', message, node.loc?.start);
    throw Object.assign(error, { fileName: filename, loc: { line, column } });
  }
}
