import { systemFonts } from '../../../../data/lowerings.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { needs } from '../scope.js';
import type { DeclarationLowering } from './site.js';
import { declare, identifier, joinWithCommas } from './values.js';

const familyName = (nodes: readonly CssNode[]): string =>
  nodes[0]?.type === 'String' ? nodes[0].value.toLowerCase() : nodes.map(keywordOf).join(' ');

/** Follows `system-ui` with the fonts that it stands for on each system. */
export const lowerSystemUi: DeclarationLowering = (node, name, { scope }) => {
  if ((name !== 'font-family' && name !== 'font') || node.value.type === 'Raw') return null;
  if (!needs(scope, 'property.font-family.system-ui')) return null;
  const families = splitAtCommas(node.value.children);
  // In the shorthand, the first family comes after the size.
  const isSystemUi = (nodes: CssNode[], index: number): boolean =>
    keywordOf(nodes.at(-1)) === 'system-ui' && (nodes.length === 1 || (name === 'font' && index === 0));
  const at = families.findIndex(isSystemUi);
  const listed = new Set(families.map(familyName));
  const missing = systemFonts.filter((font) => !listed.has(font.toLowerCase()));
  // An author who names one of them has chosen a stack of their own.
  if (at === -1 || missing.length < systemFonts.length) return null;
  const added = missing.map((font) => font.split(' ').map(identifier));
  return [declare(node, node.property, joinWithCommas(families.toSpliced(at + 1, 0, ...added)))];
};
