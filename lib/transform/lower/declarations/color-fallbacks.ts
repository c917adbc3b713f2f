import { functionNameOf, keywordOf } from '../../../ast/node-kinds.js';
import type { CssNode, Declaration, FunctionNode } from '../../../ast/nodes.generated.js';
import type { Color } from '../../../color/color.js';
import { convertColor, isInGamut } from '../../../color/convert.js';
import { readColor } from '../../../color/read-color.js';
import { serializeColor } from '../../../color/serialize.js';
import { cannotLower, type Scope } from '../scope.js';
import { isDisputed, isNewerColor, lackedNotations, legacyColor } from './colors.js';
import { hasOwnFallback, isAlwaysAccepted, type DeclarationLowering, type Guarded } from './site.js';
import { declare, parseNodes, rewriteInside } from './values.js';

/** A colour in a notation that some target lacks. */
interface Lacked {
  readonly color: Color | null;
  readonly features: readonly string[];
}

function findLacked(declaration: Declaration, scope: Scope): Map<CssNode, Lacked> | null {
  let found: Map<CssNode, Lacked> | null = null;
  rewriteInside(declaration.value, (node) => {
    if (node.type !== 'Function' || !isNewerColor(node)) return undefined;
    const features = lackedNotations(node, scope);
    // light-dark() has had its own lowering, or its own warning.
    if (features.length > 0 && !features.includes('function.light-dark')) {
      (found ??= new Map()).set(node, { color: readColor(node), features });
    }
    return null;
  });
  return found;
}

/** An `@supports` test that passes where a colour's notation is read. Like notations share one, and so a rule. */
function testFor(node: FunctionNode, { features }: Lacked): string {
  const name = functionNameOf(node);
  if (name === 'color') return `(color:color(${keywordOf(node.children.first)} 0 0 0))`;
  const isMixed = features.some((feature) => feature.endsWith('mixed_type_parameters'));
  return `(color:${name}(${name.includes('la') || name.includes('lc') ? `0${isMixed ? '' : '%'} 0 0` : 'none 0 0'}))`;
}

/** Whether some target has Display P3 but not the notation of a colour that lies outside sRGB. */
function gainsFromP3(colors: readonly Lacked[], { support }: Scope): boolean {
  const wide = support.having('type.display-p3');
  return colors.some(
    ({ color, features }) => !isInGamut(color!) && features.some((one) => wide.lacking(one).length > 0),
  );
}

const p3Color = (color: Color): CssNode[] =>
  parseNodes(serializeColor(convertColor(color, 'display-p3', { gamut: 'clip' }), { precision: 5 }));

/** Puts an sRGB declaration before one with wider colours. Where order cannot choose between them, `@supports` does. */
export const addColorFallbacks: DeclarationLowering = (node, name, site) => {
  const { scope } = site;
  const lacked = findLacked(node, scope);
  if (lacked === null || hasOwnFallback(node, site)) return null;
  const entries = [...lacked];
  const unknown = entries.find(([, { color }]) => color === null);
  const what = `${functionNameOf((unknown ?? entries[0])[0])}()`;
  if (unknown !== undefined) return cannotLower(scope, what, 'the colour is not known until it is used', node);
  const disputed = entries.find(([color]) => isDisputed(color))?.[0];
  if (disputed)
    return cannotLower(scope, `${functionNameOf(disputed)}()`, 'browsers differ on how to convert rec2020', node);
  if (scope.survey.queriedProperties.has(name))
    return cannotLower(scope, what, 'a style() query compares its text', node);
  const needsGuard = isAlwaysAccepted(node);
  if (needsGuard && site.guards === 'none') return cannotLower(scope, what, 'no @supports rule can stand here', node);

  const convert = (write: (color: Color) => CssNode[]): Declaration => {
    const value = rewriteInside(node.value, (part) => (lacked.has(part) ? write(lacked.get(part)!.color!) : undefined));
    return declare(node, node.property, value!);
  };
  const step = (declaration: Declaration, tests: string[]): Declaration | Guarded =>
    needsGuard ? { guard: `@supports ${[...new Set(tests)].sort().join(' and ')}`, declaration } : declaration;
  const tests = entries.map(([color, entry]) => testFor(color as FunctionNode, entry));
  const p3 = gainsFromP3([...lacked.values()], scope)
    ? [step(convert(p3Color), ['(color:color(display-p3 0 0 0))'])]
    : [];
  return [convert(legacyColor), ...p3, step(node, tests)];
};
