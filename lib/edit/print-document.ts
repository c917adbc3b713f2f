import { isRule } from '../ast/node-kinds.js';
import type { Atrule, Block, CssNode, DeclarationList, Rule, StyleSheet } from '../ast/nodes.generated.js';
import { findChanged, nodesIn, originOf, spanOf, type Origin } from './origin.js';
import { readPlaces } from './places.js';
import { printChecked, printHead } from './print-checked.js';
import { printItems, type ItemWriter } from './print-items.js';
import { readSource, type Source } from './source.js';

const isUnclosed = ({ source, start }: Origin): boolean => source.unclosed.some(({ offset }) => offset === start);

/** What closes the parts of a span that the end of the input left open. */
function closersOf({ source, start, end }: Origin): string {
  return source.unclosed.map(({ offset, closer }) => (offset >= start && offset < end ? closer : '')).join('');
}

/** Copies what has not changed, and goes into what has. */
class DocumentPrinter implements ItemWriter {
  css = '';
  /** Text that the source lacked at its end. It is written only if something comes to follow. */
  private owed = '';

  constructor(
    readonly source: Source,
    readonly changed: Set<CssNode>,
  ) {}

  write(text: string): void {
    if (text === '') return;
    this.css += this.owed + text;
    this.owed = '';
  }

  writeTail(text: string): void {
    this.css += text;
  }

  node(node: CssNode, margin: string): void {
    const origin = originOf(node);
    if (origin && !this.changed.has(node)) {
      const text = origin.source.text.slice(origin.start, origin.end);
      this.write(text);
      this.owed += closersOf(origin) + (node.type === 'Atrule' && !this.isEnded(node, origin) ? ';' : '');
    } else if (isRule(node)) {
      this.rule(node, origin, margin);
    } else if (node.type === 'Block' || node.type === 'StyleSheet' || node.type === 'DeclarationList') {
      this.container(node, origin, margin);
    } else {
      this.piece(printChecked(node, this));
    }
  }

  /** Writes changed text, which may hold a part that was left open. */
  private piece(text: string): void {
    this.write(text);
    if (this.source.unclosed.length > 0)
      this.owed += readSource(text)
        .unclosed.map(({ closer }) => closer)
        .join('');
  }

  private isEnded(node: Atrule, { source, fields, end }: Origin): boolean {
    const last = nodesIn(fields).at(-1);
    return node.block !== null || (source.text[end - 1] === ';' && (!last || spanOf(last).end < end));
  }

  private rule(node: Rule | Atrule, origin: Origin | undefined, margin: string): void {
    let gap = node.block && !this.source.isCompact ? ' ' : '';
    const { prelude, block, name } = (origin?.fields ?? {}) as Partial<Atrule>;
    if (origin && Boolean(block) === Boolean(node.block)) {
      const start = prelude ? spanOf(prelude).end : origin.start + (name?.length ?? 0) + 1;
      gap = origin.source.text.slice(start, block ? spanOf(block).start : origin.end);
      if (!block) gap = gap.replace(/;$/, '');
    }
    this.piece(printHead(node, gap, this));
    if (node.block) this.node(node.block, margin);
    else this.write(';');
  }

  private container(node: Block | StyleSheet | DeclarationList, origin: Origin | undefined, margin: string): void {
    const opens = node.type === 'Block' ? 1 : 0;
    const closes = opens === 1 && !(origin && isUnclosed(origin)) ? 1 : 0;
    const { places, tail } = origin
      ? readPlaces(origin, origin.start + opens, origin.end - closes)
      : { places: [], tail: '' };
    if (opens) this.write('{');
    printItems(node, places, tail, margin, this);
    // An at-rule needs no `;` before the end of its block.
    if (this.owed === ';') this.owed = '';
    if (closes) this.write('}');
    else if (opens) this.owed += `${readSource(tail).unclosed[0]?.closer ?? ''}}`;
  }
}

export function printDocument(root: CssNode): string {
  const { source, start, end } = spanOf(root);
  const out = new DocumentPrinter(source, findChanged(root));
  out.node(root, '');
  return source.text.slice(0, start) + out.css + source.text.slice(end);
}
