import { atruleShapes } from '../../data/at-rule-shapes.js';
import { lookup } from '../ast/lookup.js';
import { keyword } from '../ast/names.js';
import type { Atrule, CssNode, StyleSheet } from '../ast/nodes.generated.js';
import { canonicalName } from '../tokenizer/compare.js';
import type { PassContext } from './context.js';

/** A stylesheet's rules, split by the order that CSS asks for. https://drafts.csswg.org/css-cascade-5/#layer-empty */
interface SheetParts {
  /** The licences and `@layer` statements that lead the sheet. */
  opening: CssNode[];
  imports: Atrule[];
  namespaces: Atrule[];
  body: CssNode[];
}

/** The lowercase name of an at-rule, or `''` for any other node. */
export const atruleName = (node: CssNode): string => (node.type === 'Atrule' ? canonicalName(node.name) : '');

export const isLayerStatement = (node: CssNode): boolean => atruleName(node) === 'layer' && !(node as Atrule).block;

/** Whether the rule names something for a compiler to substitute, as `@custom-media` does. */
export function isDefinition(node: CssNode): boolean {
  const shape = lookup(atruleShapes, atruleName(node));
  return shape?.block === null && shape.place === 'rules';
}

/** A rule that browsers do not know does not end the imports. */
function isIgnoredByBrowsers(node: CssNode): boolean {
  if (node.type !== 'Atrule') return false;
  return isDefinition(node) || !Object.hasOwn(atruleShapes, keyword(atruleName(node)).basename);
}

/** Reports an `@import` or `@namespace` that browsers ignore because of where it stands. */
export function reportMisplaced(rule: Atrule, context: PassContext): void {
  if (atruleName(rule) === 'import')
    context.report(
      'UnexpectedImportRule',
      '@import must come before all rules but @charset and @layer statements',
      rule,
    );
  else context.report('UnexpectedNamespaceRule', '@namespace must come right after the imports', rule);
}

/** Splits a sheet. A misplaced `@import` or `@namespace` is reported and left out, since moving rules could wake it. */
export function splitSheet({ children }: StyleSheet, context: PassContext): SheetParts {
  const parts: SheetParts = { opening: [], imports: [], namespaces: [], body: [] };
  const { opening, imports, namespaces, body } = parts;
  let inHead = true;
  for (let item = children.head; item !== null; item = item.next) {
    const node = item.data;
    const name = atruleName(node);
    if (node.type === 'Atrule' && (name === 'import' || name === 'namespace')) {
      if (!inHead || (name === 'import' && namespaces.length > 0)) reportMisplaced(node, context);
      else (name === 'import' ? imports : namespaces).push(node);
    } else if (!inHead || isIgnoredByBrowsers(node)) {
      body.push(node);
    } else if (node.type === 'Comment' || (isLayerStatement(node) && imports.length + namespaces.length === 0)) {
      opening.push(node);
    } else {
      inHead = false;
      body.push(node);
    }
  }
  return parts;
}
