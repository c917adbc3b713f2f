import { isStraySemicolon, needsSemicolon } from '../ast/block-contents.js';
import type { List } from '../ast/list.js';
import type { CssNode } from '../ast/nodes.generated.js';
import { Token } from '../tokenizer/token-type.js';
import { trim } from '../tokenizer/trim.js';
import { gapBetween, gapBetweenItems, isSpacedAfter, isSpacedBefore, isSpacedToken } from './layout.js';
import { Printer, type NodePrinters, type Separator } from './printer.js';
import { safeSpacing } from './spacing.js';

/** Prints the same tokens as `Printer`, with white space between them for people to read. */
export class PrettyPrinter extends Printer {
  /** White space to print before the next token. */
  private gap = '';
  private margin = '';
  private readonly ancestors: CssNode[] = [];
  /** How many enclosing functions keep their white space as nodes. */
  private verbatimDepth = 0;

  constructor(
    printers: NodePrinters,
    private readonly indent: string,
  ) {
    super(printers, safeSpacing);
  }

  override node(node: CssNode): void {
    const parent = this.ancestors.at(-1);
    const keepsSpace = node.type === 'Function' && /^(style|type)$/i.test(node.name) ? 1 : 0;
    if (parent !== undefined && isSpacedBefore(parent, node, this.previous)) this.gap ||= ' ';
    this.ancestors.push(node);
    this.verbatimDepth += keepsSpace;
    const isTrimmed = node.type === 'Raw' && parent !== undefined && this.verbatimDepth === 0;
    super.node(isTrimmed ? { ...node, value: trim(node.value) } : node);
    this.verbatimDepth -= keepsSpace;
    this.ancestors.pop();
  }

  override children(node: { children: List<CssNode> | null }, separate?: Separator): void {
    const { type } = node as CssNode;
    if (type === 'Block' || type === 'StyleSheet' || type === 'DeclarationList') {
      this.items(
        [...(node.children ?? [])].filter((item) => type === 'StyleSheet' || !isStraySemicolon(item)),
        type,
      );
      return;
    }
    const isPrelude = this.ancestors.at(-2)?.type === 'Rule';
    super.children(node, (previous, next) => {
      separate?.(previous, next, this);
      if (this.verbatimDepth === 0) this.gap = isPrelude ? `\n${this.margin}` : gapBetween(type, previous, next);
    });
  }

  override write(type: Token, text: string, isSpaced: boolean): void {
    const node = this.ancestors.at(-1) as CssNode;
    let gap = this.gap || (isSpacedToken(node, type, this.previous) ? ' ' : '');
    if (type === Token.WhiteSpace || (type === Token.RightParenthesis && this.previous === Token.Comma)) gap = '';
    // The first of the white space is there already.
    if (this.previous === Token.WhiteSpace) gap = gap.slice(1);
    if (gap !== '') this.whiteSpace(gap);
    super.write(type, text, isSpaced && gap === '');
    this.gap = isSpacedAfter(node, type) ? ' ' : '';
  }

  /** Writes a comparison such as `<=` whole, so that the gaps go around it. */
  override tokenize(text: string): void {
    if (this.ancestors.at(-1)?.type === 'FeatureRange') this.token(Token.Delim, text);
    else super.tokenize(text);
  }

  private items(items: CssNode[], container: string): void {
    const { margin } = this;
    const isBlock = container === 'Block';
    if (items.length === 0) return;
    if (isBlock) this.margin += this.indent;
    items.forEach((item, index) => {
      if (index > 0 || isBlock) this.gap = gapBetweenItems(items[index - 1], item, this.margin);
      this.node(item);
      const isOpenEnded = item.type === 'Raw' && index === items.length - 1;
      if (container !== 'StyleSheet' && !isOpenEnded && needsSemicolon(item)) this.token(Token.Semicolon, ';');
    });
    this.margin = margin;
    this.gap = isBlock ? `\n${margin}` : '';
  }
}
