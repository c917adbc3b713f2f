import { functionNameOf } from '../../../ast/node-kinds.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import { isSubstitution } from '../../../lexer/substitution.js';
import { hasTwoPositions } from '../../targets/function-features.js';
import { cannotLower, needs } from '../scope.js';
import type { DeclarationLowering } from './site.js';
import { call, rewriteDeclaration } from './values.js';

/** `red 10% 30%` → `red 10%, red 30%`. https://drafts.csswg.org/css-images-4/#color-stop-syntax */
export const lowerDoublePositions: DeclarationLowering = (declaration, _name, { scope }) => {
  if (!needs(scope, 'function.linear-gradient.doubleposition')) return null;
  return rewriteDeclaration(declaration, (node) => {
    const name = functionNameOf(node);
    if (node.type !== 'Function' || !name.endsWith('-gradient')) return undefined;
    const groups = splitAtCommas(node.children);
    const doubled = groups.filter(hasTwoPositions);
    if (doubled.length === 0 || !needs(scope, `function.${name}.doubleposition`)) return null;
    if (doubled.some((stop) => stop.some(isSubstitution))) {
      return cannotLower(scope, 'a colour stop with two positions', 'var() may stand for several values', declaration);
    }
    const stops = groups.flatMap((stop) => (hasTwoPositions(stop) ? [stop.slice(0, 2), [stop[0], stop[2]]] : [stop]));
    return [call(node.name, stops)];
  });
};
