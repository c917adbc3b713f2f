import type { Declaration } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { partsOf } from '../../property-relations.js';
import { Features } from '../../targets/features.js';
import { cannotLower, needs, type Scope } from '../scope.js';
import { canSelectDirection, directionSelector, warnOfDirection } from '../selectors/dir.js';
import { logicalProperties } from './logical-properties.js';
import { splitSides, valuesToSplit } from './shorthands.js';
import type { DeclarationLowering, Guarded, Site } from './site.js';
import { declare, isValid } from './values.js';

const isIncluded = ({ context }: Scope): boolean => ((context.options.include ?? 0) & Features.LogicalProperties) !== 0;

function longhandsOf(node: Declaration, name: string, scope: Scope): Declaration[] | null {
  const ends = logicalProperties().ends.get(name);
  if (!isValid(node)) return null;
  if (ends === undefined) return [{ ...node, property: name }];
  // `border-inline` gives its whole value to both ends, which are shorthands themselves.
  if (partsOf(ends[0]).length > 0) return ends.map((end) => declare(node, end, node.value));
  const values = valuesToSplit(node, name, scope);
  return values && splitSides(node, name, values);
}

/** The longhands under names that every target has, which follow the writing mode as they do. */
function flowRelative(longhands: Declaration[], { support, prefixes }: Scope): Declaration[] | null {
  const result: Declaration[] = [];
  for (const node of longhands) {
    const feature = `property.${node.property}`;
    if (support.lacking(feature, prefixes?.neededSpellings(feature)).length > 0) return null;
    const common = support.lacks(feature) ? support.commonSpelling(feature) : undefined;
    result.push(common === undefined ? node : { ...node, property: common });
  }
  return result;
}

function physical(longhands: Declaration[], name: string, site: Site): Array<Declaration | Guarded> | null {
  const { scope } = site;
  const [first, second] = longhands;
  if (scope.survey.setsWritingMode) return cannotLower(scope, name, 'the stylesheet sets writing-mode', first);
  const toward = (direction: number): Declaration[] =>
    longhands.map((node) => declare(node, logicalProperties().twins.get(node.property)![direction], node.value));
  const [ltr, rtl] = [toward(0), toward(1)];
  const isSymmetric = second !== undefined && generate(first.value) === generate(second.value);
  if (isSymmetric || ltr[0].property === rtl[0].property) return ltr;
  if (!isIncluded(scope) || site.guards !== 'any' || scope.survey.setsDirection || !canSelectDirection(scope)) {
    return cannotLower(scope, name, 'its side depends on the direction of the text', first);
  }
  warnOfDirection(scope, name, first);
  return [
    ...ltr.map((declaration) => ({ guard: directionSelector('ltr'), declaration })),
    ...rtl.map((declaration) => ({ guard: directionSelector('rtl'), declaration })),
  ];
}

/** Writes a flow-relative property as its longhands, or under its prefixed name, or else as physical properties. */
export const lowerLogicalProperty: DeclarationLowering = (node, name, site) => {
  const { twins, ends } = logicalProperties();
  const { scope } = site;
  if ((!twins.has(name) && !ends.has(name)) || !needs(scope, `property.${name}`)) return null;
  const longhands = longhandsOf(node, name, scope);
  if (longhands === null) return null;
  return (isIncluded(scope) ? null : flowRelative(longhands, scope)) ?? physical(longhands, name, site);
};
