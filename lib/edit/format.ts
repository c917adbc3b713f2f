import { isRule } from '../ast/node-kinds.js';
import { listFrom } from '../ast/node-lists.js';
import type { Atrule, Block, Comment, CssNode, Declaration, Raw, Rule, StyleSheet } from '../ast/nodes.generated.js';
import { generate } from '../generator/generate.js';
import { parse } from '../parser/parse.js';
import { createSyntaxError } from '../parser/syntax-error.js';
import { OffsetToLocation, type CssLocation } from '../tokenizer/offset-to-location.js';
import { readSource, type Source } from './source.js';

const startOf = (node: CssNode): number => (node.loc as CssLocation).start.offset;
const endOf = (node: CssNode): number => (node.loc as CssLocation).end.offset;

/** Puts comments into the tree: as nodes between items, and elsewhere by keeping the text around them as written. */
class CommentPlacer {
  private next = 0;

  constructor(
    private readonly css: string,
    private readonly comments: Comment[],
  ) {}

  container(node: StyleSheet | Block): void {
    const items: CssNode[] = [];
    for (const item of node.children) {
      this.takeBefore(startOf(item), items);
      if (item.type === 'Declaration') items.push(this.declaration(item));
      else if (item.type !== 'Comment') items.push(item);
      if (isRule(item)) this.rule(item);
    }
    this.takeBefore(endOf(node), items);
    node.children = listFrom(items);
  }

  private takeBefore(offset: number, taken: CssNode[] = []): CssNode[] {
    while (this.next < this.comments.length && startOf(this.comments[this.next]) < offset) {
      taken.push(this.comments[this.next++]);
    }
    return taken;
  }

  private raw(start: number, end: number): Raw {
    return { type: 'Raw', value: this.css.slice(start, end) };
  }

  /** A value on several lines, such as a grid's areas, is laid out by its author. */
  private declaration(node: Declaration): CssNode {
    const end = endOf(node);
    const valueStart = this.css.indexOf(':', startOf(node) + node.property.length) + 1;
    const comments = this.takeBefore(end);
    if (comments.length > 0 && startOf(comments[0]) < valueStart) {
      return { type: 'Raw', loc: node.loc, value: `${this.css.slice(startOf(node), end).trimEnd()};` };
    }
    const value = this.raw(valueStart, end);
    return comments.length > 0 || /[\r\n]/.test(value.value.trim()) ? { ...node, important: false, value } : node;
  }

  private rule(node: Rule | Atrule): void {
    const end = node.block ? startOf(node.block) : endOf(node) - Number(this.css[endOf(node) - 1] === ';');
    const start = startOf(node) + (node.type === 'Atrule' ? node.name.length + 1 : 0);
    if (this.takeBefore(end).length > 0) node.prelude = this.raw(start, end);
    if (node.block) this.container(node.block);
  }
}

function checkClosed({ text, unclosed }: Source): void {
  if (unclosed.length === 0) return;
  const { offset, line, column } = new OffsetToLocation(text).getPosition(unclosed[0].offset);
  throw createSyntaxError(`The file ends before the closing ${unclosed[0].closer.trim()}`, text, offset, line, column);
}

/** Pretty-prints a stylesheet with its comments, quotes and line ends. Throws at the first syntax error. */
export function formatStylesheet(css: string, indent: string): string {
  const comments: Comment[] = [];
  const onComment = (value: string, loc: CssLocation): void => void comments.push({ type: 'Comment', loc, value });
  const source = readSource(css);
  checkClosed(source);
  const ast = parse(css, { positions: true, strict: true, onComment }) as StyleSheet;
  new CommentPlacer(css, comments).container(ast);
  const formatted = generate(ast, {
    pretty: { indent },
    decorator: (handlers) => ({
      ...handlers,
      node(node) {
        const isQuoted = node.type === 'String' || node.type === 'Url';
        handlers.node(isQuoted ? { type: 'Raw', value: css.slice(startOf(node), endOf(node)) } : node);
      },
    }),
  });
  return formatted === '' ? '' : `${formatted}\n`.replace(/\r\n?|\n/g, source.lineEnd);
}
