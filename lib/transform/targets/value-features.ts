import type { List } from '../../ast/list.js';
import { isCustomProperty, vendorPrefix } from '../../ast/names.js';
import { functionNameOf, keywordOf } from '../../ast/node-kinds.js';
import type { CssNode, Declaration } from '../../ast/nodes.generated.js';
import { canonicalName } from '../../tokenizer/compare.js';
import { partsOf } from '../property-relations.js';
import type { FeatureVisitor } from './feature-visitor.js';
import { featuresOfFunction } from './function-features.js';
import { isKnown } from './table.js';
import { featureOfShape } from './value-shapes.js';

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
  else if (!isArgument || vendorPrefix(word) !== '') visit(`property.${property}.${word}`, node);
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
  const shape = featureOfShape(property, value.children);
  if (shape) visit(shape, value);
  visitParts(value.children, property, false, visit);
}
