import { displayKeywords } from '../../../../data/lowerings.js';
import { lookup } from '../../../ast/lookup.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import { cannotLower, needs } from '../scope.js';
import type { DeclarationLowering } from './site.js';
import { declare, identifier, isValid } from './values.js';

/** `display: inline flex` → `display: inline-flex`. */
export const lowerDisplay: DeclarationLowering = (node, name, { scope }) => {
  if (name !== 'display' || node.value.type === 'Raw') return null;
  const words = node.value.children.toArray().map(keywordOf);
  if (words.length < 2 || words.includes('') || !needs(scope, 'property.display.multi-keyword_values')) return null;
  if (!isValid(node)) return null;
  const outside = words.find((word) => lookup(displayKeywords, `${word} flow`)) ?? 'block';
  const inside = words.find((word) => word !== outside && word !== 'list-item') ?? 'flow';
  const single = lookup(displayKeywords, `${outside} ${inside}${words.includes('list-item') ? ' list-item' : ''}`);
  if (single === undefined) return cannotLower(scope, `display: ${words.join(' ')}`, 'it has no one-word form', node);
  return [declare(node, node.property, [identifier(single)])];
};
