// A custom property follows `color-scheme` down the tree: it is empty where the scheme is dark, and invalid elsewhere.
// A helper that starts with it is then valid only in the dark, and `var(--helper, light)` chooses.
import { isCustomProperty } from '../../../ast/names.js';
import { functionNameOf, keywordOf } from '../../../ast/node-kinds.js';
import { splitAtCommas } from '../../../ast/node-lists.js';
import type { CssNode, Declaration, FunctionNode } from '../../../ast/nodes.generated.js';
import { generate } from '../../../generator/index.js';
import { lexer } from '../../../lexer/default-lexer.js';
import { shortHash } from '../../short-hash.js';
import { cannotLower, needs, type Scope } from '../scope.js';
import { hasOwnFallback, isAlwaysAccepted, type DeclarationLowering, type Site } from './site.js';
import { call, declare, identifier, isValid, rewriteInside, someInside, valueOf, type Rewriter } from './values.js';

const SWITCH = '--css-grove-dark';

const isLightDark = (node: CssNode): node is FunctionNode => functionNameOf(node) === 'light-dark';

const isLowered = (scope: Scope): boolean => needs(scope, 'function.light-dark');

const custom = (origin: Declaration, name: string, value: string): Declaration =>
  declare(origin, name, { type: 'Raw', value });

/** Sets the switch beside each `color-scheme`. https://drafts.csswg.org/css-color-adjust/#color-scheme-resolution */
export const lowerColorScheme: DeclarationLowering = (node, name, { scope, guards }) => {
  const setsScheme = name === 'color-scheme' || (name === 'all' && scope.survey.colorScheme !== 'unset');
  if (!setsScheme || node.value.type === 'Raw' || !isLowered(scope)) return null;
  const words = node.value.children.toArray().map(keywordOf);
  if (words.includes('') || scope.support.lacks('function.var') || !isValid(node)) return null;
  if (lexer.cssWideKeywords.includes(words[0])) return [node, custom(node, SWITCH, words[0])];
  const [dark, light] = [custom(node, SWITCH, ' '), custom(node, SWITCH, 'initial')];
  if (!words.includes('dark')) return [node, light];
  if (!words.includes('light')) return [node, dark];
  if (guards === 'none') return cannotLower(scope, 'color-scheme', 'no @media rule can stand here', node);
  return [node, light, { guard: '@media (prefers-color-scheme:dark)', declaration: dark }];
};

function sideOf(node: Declaration, side: number): string {
  const choose: Rewriter = (part) =>
    isLightDark(part) ? splitAtCommas((rewriteInside(part, choose) ?? part).children)[side] : undefined;
  return generate(rewriteInside(node.value, choose)!);
}

function obstacle(node: Declaration, name: string, { scope, guards }: Site): string | null {
  if (isCustomProperty(name)) return 'in a custom property it is resolved wherever the property is used';
  if (scope.keyframes !== null) return 'keyframes cannot hold the custom properties that it takes';
  if (scope.support.lacks('function.var')) return 'some lack custom properties too';
  if (someInside(node.value, (part) => isLightDark(part) && splitAtCommas(part.children).length !== 2)) {
    return 'it does not have two arguments';
  }
  const keepsOriginal = scope.survey.colorScheme !== 'keywords';
  return keepsOriginal && guards === 'none' && isAlwaysAccepted(node) ? 'no @supports rule can stand here' : null;
}

/** https://drafts.csswg.org/css-color-5/#light-dark */
export const lowerLightDark: DeclarationLowering = (node, name, site) => {
  const { scope } = site;
  if (!isLowered(scope) || !someInside(node.value, isLightDark) || hasOwnFallback(node, site)) return null;
  const reason = obstacle(node, name, site);
  if (reason !== null) return cannotLower(scope, 'light-dark()', reason, node);
  if (!isValid(node)) return null;
  const dark = sideOf(node, 1);
  // The name comes from the value, so rules that meet on one element, from whatever files, agree on what it holds.
  const helper = `${SWITCH}-${shortHash(dark)}`;
  const choice = call('var', [[identifier(helper)], [{ type: 'Raw', value: sideOf(node, 0) }]]);
  const lowered = [
    { ...custom(node, helper, `var(${SWITCH}) ${dark}`), important: false },
    declare(node, node.property, valueOf([choice])),
  ];
  if (scope.survey.colorScheme === 'keywords') return lowered;
  // The scheme is set where the switch may not follow it, so the browsers that can still choose for themselves.
  const guard = '@supports (color:light-dark(red,tan))';
  return [...lowered, isAlwaysAccepted(node) ? { guard, declaration: node } : node];
};
