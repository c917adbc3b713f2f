import type { CssNode, Raw, Value } from '../../../ast/nodes.generated.js';

import type { Browsers } from '../browsers.js';
import { isSubstitution, mapDeep, someDeep, toValue } from '../nodes.js';
import { foldMath, unwrapCalc } from './calc.js';
import { spaceSubstitutions } from './math-spacing.js';
import { colorNames, shortenColor } from './colors.js';
import { shortenEasing } from './easing.js';
import { flex } from './flex.js';
import { fonts } from './fonts.js';
import { gradients } from './gradients.js';
import { impliedParts } from './implied-parts.js';
import { integers, shortenNumeric } from './numbers.js';
import { positions } from './positions.js';
import { repeatedSides } from './repeated-sides.js';
import { shortenString, shortenUrl } from './strings.js';
import { accepts, type Subject, type TokenRewrite, type ValuePass } from './subject.js';
import { synonymousValues } from './synonyms.js';
import { shortenFallback } from './token-text.js';
import { transforms } from './transforms.js';
import { zeroLengths } from './zero-lengths.js';

/** The rewrites that need no grammar, by node type. */
const tokenRewrites: Partial<Record<CssNode['type'], readonly TokenRewrite[]>> = {
  Number: [shortenNumeric],
  Percentage: [shortenNumeric],
  Dimension: [shortenNumeric],
  Hash: [shortenColor],
  Function: [shortenColor, foldMath, spaceSubstitutions],
  Parentheses: [foldMath, spaceSubstitutions],
  Url: [shortenUrl],
  Raw: [shortenFallback],
};

/** The passes over a valid value, in order. */
const valuePasses: readonly ValuePass[] = [
  integers,
  unwrapCalc,
  zeroLengths,
  colorNames,
  transforms,
  gradients,
  shortenEasing,
  positions,
  flex,
  fonts,
  impliedParts,
  repeatedSides,
  synonymousValues,
];

function rewriteTokens(value: Value, browsers: Browsers): CssNode[] {
  return mapDeep(value.children.toArray(), (node, around) => {
    for (const rewrite of tokenRewrites[node.type] ?? []) node = rewrite(node, around, browsers);
    return node;
  });
}

/** Strings become text last, so that the passes still see them as strings. */
const finish = (nodes: CssNode[]): Value => toValue(mapDeep(nodes, shortenString));

/** Shortens the value of a descriptor, for which only the rewrites that need no grammar apply. */
export function shortenTokens(value: Value | Raw, browsers: Browsers): Value | Raw {
  return value.type === 'Raw' ? value : finish(rewriteTokens(value, browsers));
}

/** Gives a property's shortest value, as new nodes. The lexer is asked only once a pass has something to change. */
export function shortenValue(value: Value, subject: Subject): Value {
  let nodes = rewriteTokens(value, subject.browsers);
  if (someDeep(nodes, isSubstitution)) return finish(nodes);
  let isValid = false;
  for (const pass of valuePasses) {
    const shorter = pass(nodes, subject);
    if (shorter === nodes) continue;
    isValid ||= accepts(subject.name, nodes);
    if (!isValid) break;
    nodes = shorter;
  }
  return finish(nodes);
}
