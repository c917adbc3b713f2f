import { functionNameOf } from '../../../ast/node-kinds.js';
import { needs } from '../scope.js';
import type { DeclarationLowering } from './site.js';
import { rewriteDeclaration, type Rewriter } from './values.js';
import { colorFunctions } from '../../../color/read-color.js';

const toEm: Rewriter = (node) => {
  if (colorFunctions.has(functionNameOf(node))) return null;
  if (node.type !== 'Percentage') return undefined;
  return [{ type: 'Dimension', value: String(Number((Number(node.value) / 100).toPrecision(15))), unit: 'em' }];
};

/** `10%` → `0.1em`. https://drafts.csswg.org/css-text-decor-4/#text-decoration-thickness-property */
export const lowerThickness: DeclarationLowering = (node, name, { scope }) => {
  if (name !== 'text-decoration' && name !== 'text-decoration-thickness') return null;
  return needs(scope, `property.${name}.percentage`) ? rewriteDeclaration(node, toEm) : null;
};
