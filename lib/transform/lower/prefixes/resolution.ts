import { pixelRatios } from '../../../../data/lowerings.js';
import { clone } from '../../../ast/clone.js';
import { lookup } from '../../../ast/lookup.js';
import type { CssNode, MediaQueryList } from '../../../ast/nodes.generated.js';
import { canonicalName } from '../../../tokenizer/compare.js';
import { find } from '../../../walker/index.js';
import type { Scope } from '../scope.js';

const RATIO = 'device-pixel-ratio';

function asPixelRatio(node: CssNode): CssNode {
  if (node.type !== 'Feature' || node.value?.type !== 'Dimension') return node;
  const name = canonicalName(node.name);
  const scale = lookup(pixelRatios, canonicalName(node.value.unit));
  if (scale === undefined || !['resolution', 'min-resolution', 'max-resolution'].includes(name)) return node;
  const value = String(Number((Number(node.value.value) / scale).toFixed(5)));
  return { ...node, name: `-webkit-${name.replace('resolution', RATIO)}`, value: { type: 'Number', value } };
}

/** `(min-resolution: 2dppx)` → `(-webkit-min-device-pixel-ratio: 2), (min-resolution: 2dppx)`. */
export function prefixResolutions(list: MediaQueryList, { prefixes }: Scope): void {
  if (prefixes === null || !prefixes.given([`at-rule.media.-webkit-${RATIO}`]).lacks('at-rule.media.resolution'))
    return;
  if (find(list, (node) => node.type === 'Feature' && canonicalName(node.name).endsWith(RATIO)) !== null) return;
  list.children.forEach((query, item) => {
    if (query.type !== 'MediaQuery' || !query.condition?.children.some((node) => asPixelRatio(node) !== node)) return;
    const copy = clone(query);
    copy.condition!.children = copy.condition!.children.map(asPixelRatio);
    list.children.insertData(copy, item);
  });
}
