import type { List } from '../../ast/list.js';
import { isCustomProperty } from '../../ast/names.js';
import { functionNameOf, isOperator, keywordOf } from '../../ast/node-kinds.js';
import { splitAtCommas } from '../../ast/node-lists.js';
import type { CssNode, Declaration } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { partsOf } from '../property-relations.js';
import type { FeatureVisitor } from './feature-visitor.js';
import { featuresOfFunction } from './function-features.js';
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
    ['text-overflow', several('property.text-overflow.two_value_syntax')],
    ['transform-origin', (parts) => parts.length > 2 && 'property.transform-origin.three_value_syntax'],
    ['white-space', several('property.white-space.shorthand_values')],
  ]);

/** The feature that a word is in a property, or else in one of the property's longhands. */
function findWord(property: string, word: string): string | undefined {
  const feature = `property.${property}.${word}`;
  if (isKnown(feature)) return feature;
  for (const part of partsOf(property)) {
    const found = findWord(part, word);
    if (found !== undefined) return found;
  }
  return undefined;
}

function visitKeyword(node: CssNode, property: string, isArgument: boolean, visit: FeatureVisitor): void {
  const word = keywordOf(node);
  const own = isArgument ? undefined : findWord(property, word);
  if (own !== undefined) visit(own, node);
  else if (isKnown(`keyword.${word}`)) visit(`keyword.${word}`, node);
  else if (!isArgument) visit(`property.${property}.${word}`, node);
}

function visitFunction(node: CssNode & { type: 'Function' }, property: string, visit: FeatureVisitor): void {
  const name = functionNameOf(node);
  const own = findWord(property, `${name}_function`) ?? findWord(property, name);
  if (property === 'clip' && name === 'rect') return;
  if (own !== undefined) visit(own, node);
  if (own === undefined || isKnown(`function.${name}`)) featuresOfFunction(node, visit);
  if (name === 'attr' && property !== 'content') visit('function.attr.declaration-value', node);
  // A browser that has var() accepts any fallback.
  if (name !== 'var') visitParts(node.children, property, true, visit);
}

function visitParts(children: List<CssNode>, property: string, isArgument: boolean, visit: FeatureVisitor): void {
  for (let item = children.head; item !== null; item = item.next) {
    const node = item.data;
    switch (node.type) {
      case 'Identifier':
        visitKeyword(node, property, isArgument, visit);
        break;
      case 'Dimension':
        visit(`unit.${canonicalName(node.unit)}`, node);
        break;
      case 'Percentage':
        if (!isArgument && isKnown(`property.${property}.percentage`)) visit(`property.${property}.percentage`, node);
        break;
      case 'Hash':
        visit(node.value.length === 4 || node.value.length === 8 ? 'type.hex-color.alpha' : 'type.hex-color', node);
        break;
      case 'Function':
        visitFunction(node, property, visit);
        break;
      case 'Parentheses':
        visitParts(node.children, property, true, visit);
        break;
      case 'Raw':
        visit('type.unknown', node);
    }
  }
}

/** Visits the features that a browser must have to accept a declaration. The first is the property. */
export function featuresOfDeclaration(node: Pick<Declaration, 'property' | 'value'>, visit: FeatureVisitor): void {
  const { value } = node;
  if (isCustomProperty(node.property)) return visit('property.custom-property', value);
  const property = canonicalName(node.property);
  visit(`property.${property}`, value);
  if (value.type === 'Raw') return visit('type.unknown', value);
  const shape = (shapes ??= listShapes()).get(property)?.(value.children.toArray(), value.children);
  if (shape) visit(shape, value);
  visitParts(value.children, property, false, visit);
}
