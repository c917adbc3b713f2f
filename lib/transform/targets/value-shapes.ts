import type { List } from '../../ast/list.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { functionNameOf, isOperator, keywordOf } from '../../ast/node-kinds.js';
import { splitAtCommas } from '../../ast/node-lists.js';
import { isKnown } from './table.js';

/** Names the feature that a value uses by its shape, not by any one of its words. */
type Shape = (parts: readonly CssNode[], children: List<CssNode>) => string | false;

const several =
  (feature: string): Shape =>
  (parts) =>
    parts.length > 1 && feature;

const sideRelative: Shape = (_parts, children) =>
  splitAtCommas(children).some((layer) => layer.length > 2) && 'type.position.four_value_syntax';

function decoration(parts: readonly CssNode[]): string | false {
  const isThickness = (part: CssNode): boolean =>
    ['Dimension', 'Percentage', 'Number'].includes(part.type) ||
    functionNameOf(part) === 'calc' ||
    isKnown(`property.text-decoration-thickness.${keywordOf(part)}`);
  if (parts.some(isThickness)) return 'property.text-decoration.includes_thickness';
  const isLine = (part: CssNode): boolean => isKnown(`property.text-decoration-line.${keywordOf(part)}`);
  return parts.length > 1 && !parts.every(isLine) && 'property.text-decoration.includes_color-and-style';
}

function textOverflow(parts: readonly CssNode[]): string | false {
  if (parts.length > 1) return 'property.text-overflow.two_value_syntax';
  return parts[0]?.type === 'String' && 'property.text-overflow.string';
}

let shapes: Map<string, Shape> | undefined;

const listShapes = (): Map<string, Shape> =>
  new Map<string, Shape>([
    ['background-position', sideRelative],
    ['object-position', sideRelative],
    [
      'contain-intrinsic-size',
      (parts) => keywordOf(parts[1]) === 'none' && 'property.contain-intrinsic-size.auto_none',
    ],
    ['content', (parts) => parts.some((part) => isOperator(part, '/')) && 'property.content.alt_text'],
    ['display', several('property.display.multi-keyword_values')],
    ['font-weight', ([part]) => part?.type === 'Number' && +part.value % 100 !== 0 && 'property.font-weight.number'],
    ['overflow', several('property.overflow.multiple_keywords')],
    ['tab-size', ([part]) => part?.type === 'Dimension' && 'property.tab-size.length'],
    ['text-decoration', decoration],
    ['text-overflow', textOverflow],
    ['transform-origin', (parts) => parts.length > 2 && 'property.transform-origin.three_value_syntax'],
    ['white-space', several('property.white-space.shorthand_values')],
  ]);

/** The feature that a value uses by the number or the kinds of its parts, if it uses one. */
export const featureOfShape = (property: string, children: List<CssNode>): string | false =>
  (shapes ??= listShapes()).get(property)?.(children.toArray(), children) ?? false;
