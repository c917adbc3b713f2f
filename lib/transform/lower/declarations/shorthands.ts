import { alignmentModifiers } from '../../../../data/lowerings.js';
import { lookup } from '../../../ast/lookup.js';
import { keywordOf } from '../../../ast/node-kinds.js';
import type { CssNode, Declaration } from '../../../ast/nodes.generated.js';
import { lexer } from '../../../lexer/default-lexer.js';
import { isSubstitution } from '../../../lexer/substitution.js';
import { partsOf } from '../../property-relations.js';
import { cannotLower, needs, type Scope } from '../scope.js';
import { hasOwnFallback, lackedFeatures, type DeclarationLowering } from './site.js';
import { declare, identifier, isValid } from './values.js';

/** Cuts a valid value into declarations of older properties. */
type Split = (node: Declaration, name: string, values: CssNode[]) => Declaration[];

/** https://drafts.csswg.org/css-align-3/#place-content */
const place: Split = (node, name, values) => {
  const align = values.slice(
    0,
    alignmentModifiers.includes(keywordOf(values[0])) || keywordOf(values[1]) === 'first' ? 2 : 1,
  );
  const isBaseline = name === 'place-content' && align.some((value) => keywordOf(value) === 'baseline');
  const justify =
    values.length > align.length ? values.slice(align.length) : isBaseline ? [identifier('start')] : align;
  const [first, second] = partsOf(name);
  return [declare(node, first, align), declare(node, second, justify)];
};

/** One value for each longhand. A missing one is that of the opposite side, or else the first. */
export const splitSides: Split = (node, name, values) =>
  partsOf(name).map((longhand, index) => declare(node, longhand, [values[index] ?? values[index - 2] ?? values[0]]));

const decoration: Split = (node, _name, values) => {
  const thickness = lexer.matchDeclaration(node).nodesOfProperty('text-decoration-thickness').flat();
  const rest = values.filter((value) => !thickness.includes(value));
  return [
    declare(node, node.property, rest.length > 0 ? rest : [identifier('none')]),
    declare(
      node,
      'text-decoration-thickness',
      values.filter((value) => thickness.includes(value)),
    ),
  ];
};

/** For each shorthand, the feature that some browsers lack, and how to do without it. */
const shorthands: Readonly<Record<string, readonly [feature: string, split: Split]>> = {
  inset: ['property.inset', splitSides],
  overflow: ['property.overflow.multiple_keywords', splitSides],
  'place-content': ['property.place-content', place],
  'place-items': ['property.place-items', place],
  'place-self': ['property.place-self', place],
  'text-decoration': ['property.text-decoration.includes_thickness', decoration],
};

/** The values of a shorthand, or null if it cannot be cut into them. */
export function valuesToSplit(node: Declaration, name: string, scope: Scope): CssNode[] | null {
  if (node.value.type === 'Raw') return null;
  const values = node.value.children.toArray();
  if (values.some(isSubstitution)) return cannotLower(scope, name, 'var() may stand for several values', node);
  return isValid(node) ? values : null;
}

/** `place-items: a b` → `align-items: a; justify-items: b`, and the like. */
export const lowerShorthand: DeclarationLowering = (node, name, site) => {
  const entry = lookup(shorthands, name);
  if (entry === undefined) return null;
  const [feature, split] = entry;
  const { scope } = site;
  if (!needs(scope, feature) || !lackedFeatures(node, scope).includes(feature)) return null;
  if (hasOwnFallback(node, site)) return null;
  const values = valuesToSplit(node, name, scope);
  return values && split(node, name, values);
};
