import type { CssNode, Raw, Value } from '../../../ast/nodes.generated.js';

import { isSubstitution } from '../../../lexer/substitution.js';
import type { Browsers } from '../browsers.js';
import { mapDeep, someDeep, toValue } from '../nodes.js';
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
import { acceptsValue, type Subject, type TokenRewrite, type ValuePass } from './subject.js';
import { synonymousValues } from './synonyms.js';
import { shortenFallback } from './token-text.js';
import { transforms } from './transforms.js';
import { zeroLengths } from './zero-lengths.js';

/** The rewrites that need no grammar, by node type. */
const tokenRewrites = /* @__PURE__ */ new Map<CssNode['type'], readonly TokenRewrite[]>([
  ['Number', [shortenNumeric]],
  ['Percentage', [shortenNumeric]],
  ['Dimension', [shortenNumeric]],
  ['Hash', [shortenColor]],
  ['Function', [shortenColor, foldMath, spaceSubstitutions]],
  ['Parentheses', [foldMath, spaceSubstitutions]],
  ['Url', [shortenUrl]],
  ['Raw', [shortenFallback]],
]);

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

function rewriteTokens(nodes: CssNode[], browsers: Browsers): CssNode[] {
  return mapDeep(nodes, (node, around) => {
    const rewrites = tokenRewrites.get(node.type);
    if (rewrites) for (const rewrite of rewrites) node = rewrite(node, around, browsers);
    return node;
  });
}

const isString = (node: CssNode): boolean => node.type === 'String';

/** Strings become text last, so that the passes still see them as strings. */
function finish(value: Value, written: CssNode[], nodes: CssNode[]): Value {
  const final = someDeep(nodes, isString) ? mapDeep(nodes, shortenString) : nodes;
  return final === written ? value : toValue(final);
}

/** Shortens the value of a descriptor, for which only the rewrites that need no grammar apply. */
export function shortenTokens(value: Value | Raw, browsers: Browsers): Value | Raw {
  if (value.type === 'Raw') return value;
  const written = value.children.toArray();
  return finish(value, written, rewriteTokens(written, browsers));
}

/** Gives a property's shortest value, without changing the one given. The lexer is asked only once a pass has something to change. */
export function shortenValue(value: Value, subject: Subject): Value {
  const written = value.children.toArray();
  let nodes = rewriteTokens(written, subject.browsers);
  if (someDeep(nodes, isSubstitution)) return finish(value, written, nodes);
  let isValid = false;
  for (const pass of valuePasses) {
    const shorter = pass(nodes, subject);
    if (shorter === nodes) continue;
    isValid ||= acceptsValue(subject, nodes);
    if (!isValid) break;
    nodes = shorter;
  }
  return finish(value, written, nodes);
}
