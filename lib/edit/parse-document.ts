import type { CssNode, StyleSheet } from '../ast/nodes.generated.js';
import type { ParseOptions } from '../parser/options.js';
import { parse } from '../parser/parse.js';
import { recordOrigins } from './origin.js';
import { printDocument } from './print-document.js';
import { readSource } from './source.js';

/** A tree that remembers its text. */
export interface CssDocument<Root extends CssNode = StyleSheet> {
  /** The ordinary tree, with positions. Change it in place. */
  readonly ast: Root;
  /** The source byte for byte, except where the tree has changed. */
  print(): string;
}

/**
 * Parses CSS for a codemod: comments, spacing, quotes and broken parts survive printing.
 *
 * @example
 * const document = parseDocument(css);
 * walk(document.ast, { visit: 'ClassSelector', enter(node) { if (node.name === 'old') node.name = 'new'; } });
 * const edited = document.print();
 */
export function parseDocument(css: string, options?: ParseOptions & { context?: 'stylesheet' }): CssDocument;
export function parseDocument(css: string, options: ParseOptions): CssDocument<CssNode>;
export function parseDocument(css: string, options?: ParseOptions): CssDocument<CssNode> {
  const ast = parse(css, { ...options, positions: true });
  recordOrigins(ast, readSource(String(css ?? ''), options));
  return { ast, print: () => printDocument(ast) };
}
