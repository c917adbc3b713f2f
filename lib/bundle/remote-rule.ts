import { clone } from '../ast/clone.js';
import { listOf } from '../ast/list.js';
import type { Atrule, CssNode } from '../ast/nodes.generated.js';
import { generate } from '../generator/index.js';
import type { ImportRule } from '../transform/dependencies/import-rule.js';
import type { Condition } from './frame.js';
import { statement, stringNode } from './nodes.js';

type Parts = Pick<ImportRule, 'address' | 'layer' | 'supports' | 'scope' | 'media'>;

/** A stylesheet as an address. Only what would end the address or its string, or be lost from it, is escaped. */
export function dataUrl(css: string): string {
  const escape = (char: string): string => `%${char.charCodeAt(0).toString(16).padStart(2, '0')}`;
  return `data:text/css;charset=utf-8,${css.trim().replace(/[^ -~\u0080-\uffff]|[%#?"\\<]/g, escape)}`;
}

function toRule({ address, layer, supports, scope, media }: Parts, loc: CssNode['loc']): Atrule {
  const call = (name: string, argument: CssNode): CssNode => ({
    type: 'Function',
    loc,
    name,
    children: listOf(argument),
  });
  const prelude: CssNode[] = [address];
  if (layer === '') prelude.push({ type: 'Identifier', loc, name: 'layer' });
  else if (layer !== null) prelude.push(call('layer', { type: 'Layer', loc, name: layer }));
  if (supports) prelude.push(call('supports', clone(supports)));
  if (scope) prelude.push(call('scope', clone(scope)));
  if (media) prelude.push(clone(media));
  return statement('import', prelude, loc);
}

/** Whether one `@import` can have `condition` around the conditions that it has. */
function hasRoomFor({ kind }: Condition, parts: Parts): boolean {
  if (kind !== 'layer') return parts[kind] === null;
  // The outer layer is declared even where the inner tests fail.
  return parts.layer !== '' && !parts.media && !parts.supports;
}

/** An `@import` of `url` under `conditions`. Those that one rule cannot hold go on an import of that rule. */
export function remoteRule(url: string, { node: { loc }, address }: ImportRule, conditions: Condition[]): Atrule {
  const plain = { layer: null, supports: null, scope: null, media: null };
  let parts: Parts = { address: { ...address, value: url }, ...plain };
  for (const condition of conditions.toReversed()) {
    if (!hasRoomFor(condition, parts))
      parts = { address: stringNode(dataUrl(generate(toRule(parts, loc))), address.loc) as Parts['address'], ...plain };
    if (condition.kind !== 'layer') parts[condition.kind] = condition.argument;
    else parts.layer = parts.layer === null ? condition.name : `${condition.name}.${parts.layer}`;
  }
  return toRule(parts, loc);
}
