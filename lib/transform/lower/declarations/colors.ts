import { functionNameOf, keywordOf } from '../../../ast/node-kinds.js';
import type { CssNode } from '../../../ast/nodes.generated.js';
import { clamp, type Color } from '../../../color/color.js';
import { convertColor } from '../../../color/convert.js';
import { colorFunctions } from '../../../color/read-color.js';
import { flagOf } from '../../targets/features.js';
import { isRelativeColor } from '../../targets/function-features.js';
import { featuresOfDeclaration } from '../../targets/value-features.js';
import { needs, type Scope } from '../scope.js';
import { parseNodes, someInside, valueOf } from './values.js';

/** Whether a node is a colour that some browser may not read. */
export function isNewerColor(node: CssNode): boolean {
  if (node.type === 'Hash') return node.value.length === 4 || node.value.length === 8;
  return node.type === 'Function' && colorFunctions.has(functionNameOf(node));
}

/**
 * Whether a colour is worked out from or in `rec2020`. The spec has changed that space's transfer curve and Chromium
 * has the former one, so no result is right everywhere. https://drafts.csswg.org/css-color-4/#predefined-rec2020
 */
export function isDisputed(node: CssNode): boolean {
  if (node.type !== 'Function' || (functionNameOf(node) === 'color' && !isRelativeColor(node))) return false;
  return someInside(node, (part) => keywordOf(part) === 'rec2020');
}

/** The colour notations in a node that are to be lowered. */
export function lackedNotations(node: CssNode, scope: Scope): string[] {
  const features: string[] = [];
  featuresOfDeclaration({ property: 'color', value: valueOf([node]) }, (feature) => {
    if (needs(scope, feature) && flagOf(feature) !== 0) features.push(feature);
  });
  return features;
}

/** The shortest decimal that gives the same alpha, at the 8 bits in which browsers keep it for these notations. */
function shortAlpha(alpha: number): number {
  const rounded = Number(alpha.toFixed(2));
  return Math.round(rounded * 255) === Math.round(alpha * 255) ? rounded : Number(alpha.toFixed(3));
}

/** A colour as `#rrggbb` or `rgba()`. One outside sRGB is clipped, which is how browsers paint it on an sRGB screen. */
export function legacyColor(color: Color): CssNode[] {
  const { coords } = convertColor(color, 'srgb', { gamut: 'clip' });
  const bytes = coords.map((value) => Math.round(clamp(value ?? 0, 0, 1) * 255));
  const alpha = shortAlpha(color.alpha ?? 0);
  if (alpha !== 1) return parseNodes(`rgba(${bytes.join()},${alpha})`);
  return [{ type: 'Hash', value: bytes.map((byte) => byte.toString(16).padStart(2, '0')).join('') }];
}
