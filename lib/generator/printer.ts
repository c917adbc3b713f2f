import type { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Scanner } from '../tokenizer/scanner.js';
import { Token } from '../tokenizer/token-type.js';

export type Separator = (previous: CssNode, next: CssNode, out: Printer) => void;

/** What a node's `print` writes to. A subclass decides what becomes of the tokens. */
export abstract class Printer {
  abstract node(node: CssNode): void;
  abstract token(type: Token, text: string): void;

  /** Says that a space before the next token would change the meaning. */
  keepTogether(): void {}

  /** Prints text that may be several tokens. */
  tokenize(text: string): void {
    const scanner = new Scanner(text, 0);
    for (let start = 0, type; (type = scanner.next()) !== Token.EOF; start = scanner.end) {
      this.token(type, text.slice(start, scanner.end));
    }
  }

  children(node: { children: List<CssNode> | null }, separate?: Separator): void {
    (node.children as List<CssNode>).toArray().forEach((child, index, all) => {
      if (index > 0) separate?.(all[index - 1], child, this);
      this.node(child);
    });
  }
}
