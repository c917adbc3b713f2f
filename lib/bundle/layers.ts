import { listFrom } from '../ast/node-lists.js';
import type { Atrule, CssNode } from '../ast/nodes.generated.js';
import type { PassContext } from '../transform/context.js';
import { atruleName, reportMisplaced } from '../transform/sheet-head.js';
import type { Sheet } from './graph.js';

/** What a sheet's own rules do to the order of layers. */
export interface Layers {
  /** Rules that declare the same named layers under the same conditions, and do nothing else. */
  readonly declarations: CssNode[];
  hasAnonymous: boolean;
}

function outline(node: CssNode, layers: Layers, context: PassContext): CssNode[] {
  if ((node.type !== 'Rule' && node.type !== 'Atrule') || !node.block)
    return atruleName(node) === 'layer' ? [node] : [];
  const inner: CssNode[] = [];
  const { children } = node.block;
  for (let item = children.head, next; item !== null; item = next) {
    next = item.next;
    if (item.data.type === 'Declaration') continue;
    if (atruleName(item.data) === 'import') reportMisplaced(children.remove(item).data as Atrule, context);
    // In a style rule, an `@layer` statement is invalid.
    else if (node.type === 'Atrule' || (item.data as Atrule).block)
      for (const declaration of outline(item.data, layers, context)) inner.push(declaration);
  }
  if (node.type === 'Rule') return inner;
  const isLayer = atruleName(node) === 'layer';
  layers.hasAnonymous ||= isLayer && !node.prelude;
  if (inner.length === 0) return isLayer && node.prelude ? [{ ...node, block: null }] : [];
  return [{ ...node, block: { ...node.block, children: listFrom(inner) } }];
}

/** Finds the layers in a sheet's body. An `@import` in a block is reported and removed on the way. */
export function surveyLayers({ body }: Sheet, context: PassContext): Layers {
  const layers: Layers = { declarations: [], hasAnonymous: false };
  for (const node of body)
    for (const declaration of outline(node, layers, context)) layers.declarations.push(declaration);
  return layers;
}
