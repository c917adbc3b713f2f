import { isCustomProperty } from '../../../ast/names.js';
import { functionNameOf, isOperator } from '../../../ast/node-kinds.js';
import type { CssNode, FunctionNode } from '../../../ast/nodes.generated.js';
import type { Color } from '../../../color/color.js';
import { convertColor, isInGamut } from '../../../color/convert.js';
import { readColor } from '../../../color/read-color.js';
import { serializeColor } from '../../../color/serialize.js';
import { isRelativeColor } from '../../targets/function-features.js';
import type { Scope } from '../scope.js';
import { isDisputed, isNewerColor, lackedNotations, legacyColor } from './colors.js';
import type { DeclarationLowering } from './site.js';
import { call, parseNodes, rewriteDeclaration, rewriteInside, type Rewriter } from './values.js';

const isSrgb = ({ space }: Color): boolean => space === 'srgb' || space === 'hsl' || space === 'hwb';

const isComputed = (node: CssNode): boolean =>
  node.type === 'Function' && (functionNameOf(node) === 'color-mix' || isRelativeColor(node));

/** The colour as a literal that interpolates as a computed one does, which `rgb()` and `hsl()` do not. */
function modernColor(color: Color): CssNode[] {
  if (!isSrgb(color)) return parseNodes(serializeColor(color));
  const { coords, alpha } = convertColor(color, 'srgb');
  const write = (value: number | null): string => (value === null ? 'none' : String(Number(value.toFixed(6))));
  return parseNodes(`color(srgb ${coords.map(write).join(' ')}${alpha === 1 ? '' : `/${write(alpha)}`})`);
}

/** `rgb(1 2 3 / var(--a))` → `rgba(1, 2, 3, var(--a))`. */
function withOpenAlpha(node: FunctionNode): CssNode[] | null {
  const parts = node.children.toArray();
  if (parts.length !== 5 || !isOperator(parts[3], '/') || isComputed(node)) return null;
  const color = readColor({ ...node, children: node.children.filter((part) => parts.indexOf(part) < 3) });
  if (color === null || functionNameOf(node) === 'color' || !isSrgb(color) || !isInGamut(color)) return null;
  const bytes = convertColor(color, 'srgb').coords.map((value) => parseNodes(String(Math.round((value ?? 0) * 255))));
  return [call('rgba', [...bytes, [parts[4]]])];
}

function rewriter(scope: Scope, isInterpolated: boolean): Rewriter {
  return (node) => {
    if (!isInterpolated && functionNameOf(node).endsWith('-gradient')) {
      const gradient = rewriteInside(node, rewriter(scope, true));
      return gradient && [gradient];
    }
    if (!isNewerColor(node)) return undefined;
    if (lackedNotations(node, scope).length === 0 || isDisputed(node)) return null;
    const color = readColor(node);
    if (color === null) return node.type === 'Function' ? withOpenAlpha(node) : null;
    const fits = isSrgb(color) && isInGamut(color);
    if (isComputed(node)) return fits && !isInterpolated ? legacyColor(color) : modernColor(color);
    // In an interpolation, `none` takes the other colour's value.
    const hasMissing = color.alpha === null || color.coords.includes(null);
    return fits && functionNameOf(node) !== 'color' && !(isInterpolated && hasMissing) ? legacyColor(color) : null;
  };
}

/** Rewrites the colours that have an equal in an older notation, and works out `color-mix()` and relative colours. */
export const lowerColorNotations: DeclarationLowering = (node, name, { scope }) =>
  scope.survey.queriedProperties.has(name)
    ? null
    : rewriteDeclaration(node, rewriter(scope, isCustomProperty(name) || scope.keyframes !== null));
