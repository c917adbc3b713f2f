import { List } from '../../../ast/list.js';
import { listFrom } from '../../../ast/node-lists.js';
import { NO_LOCATION } from '../../../ast/node.js';
import type { Block, CssNode, Declaration, Rule, SelectorList } from '../../../ast/nodes.generated.js';
import { asciiLowerCase } from '../../../tokenizer/compare.js';
import { minifyDeclarations } from '../declarations/index.js';
import type { DeclarationPool } from '../declarations/pool.js';

import { numeric } from '../nodes.js';
import { trimNumber } from '../values/numbers.js';
import { writeDeclarations } from '../write-items.js';

/** The percentage of `from`, `to` or `n%`. NaN for anything else, such as a timeline range. */
function offsetOf(selector: CssNode): number {
  if (selector.type !== 'Selector' || selector.children.head !== selector.children.tail) return NaN;
  const node = selector.children.first;
  const word = node?.type === 'TypeSelector' ? asciiLowerCase(node.name) : '';
  const offset = node?.type === 'Percentage' ? Number(node.value) : word === 'from' ? 0 : word === 'to' ? 100 : NaN;
  return offset >= 0 && offset <= 100 ? offset : NaN;
}

function shortenOffset(selector: CssNode): CssNode {
  const offset = offsetOf(selector);
  if (Number.isNaN(offset)) return selector;
  const node: CssNode =
    offset === 100 ? { type: 'TypeSelector', loc: NO_LOCATION, name: 'to' } : numeric(trimNumber(String(offset)), '%');
  return { type: 'Selector', loc: selector.loc, children: listFrom([node]) };
}

/** In a keyframe, `!important` makes a declaration void rather than strong. */
const isPlain = (node: CssNode): node is Declaration => node.type === 'Declaration' && !node.important;

function isKeyframe(node: CssNode): node is Rule & { prelude: SelectorList } {
  return (
    node.type === 'Rule' && node.prelude.type === 'SelectorList' && !node.block.children.some((each) => !isPlain(each))
  );
}

/** Shortens keyframes, and joins those with the same declarations if no offset comes twice. */
export function minifyKeyframes(block: Block, pool: DeclarationPool): void {
  const frames = block.children.toArray();
  const offsets = frames.flatMap((frame) => (isKeyframe(frame) ? frame.prelude.children.toArray().map(offsetOf) : NaN));
  const mayJoin = !offsets.includes(NaN) && new Set(offsets).size === offsets.length;
  const byBody = new Map<string, List<CssNode>>();
  block.children = new List();
  for (const frame of frames) {
    if (!isKeyframe(frame)) {
      block.children.push(frame);
      continue;
    }
    const nodes = frame.block.children.toArray().filter(isPlain);
    const written = nodes.map((node) => ({ loc: node.loc, entry: pool.entryOf(node.property, node.value, false) }));
    const declarations = minifyDeclarations(written, pool);
    const selectors = frame.prelude.children.map(shortenOffset);
    const key = declarations.map(({ entry }) => entry.id).join();
    const twin = mayJoin ? byBody.get(key) : undefined;
    if (twin !== undefined) twin.appendList(selectors);
    if (twin !== undefined || declarations.length === 0) continue;
    byBody.set(key, selectors);
    const children = writeDeclarations(declarations, new List());
    block.children.push({
      ...frame,
      prelude: { ...frame.prelude, children: selectors },
      block: { ...frame.block, children },
    });
  }
}
