import { decodeIdent, encodeIdent } from '../../ast/escapes.js';
import { isCustomProperty } from '../../ast/names.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { Token } from '../../tokenizer/token-type.js';
import { walk } from '../../walker/index.js';
import { replaceTokens } from '../text-tokens.js';
import type { CssModule } from './css-module.js';

function resolve(name: string, isReference: boolean, module: CssModule): string {
  const foreign = module.variables.get(name);
  if (!foreign) return module.addName(name, isReference);
  const { from } = foreign;
  if (typeof from !== 'string' || module.set.sharedNames.has(foreign.name)) return foreign.name;
  return module.dependencies.get(from)?.scopedName(foreign.name) ?? module.refer({ ...foreign, from });
}

function scope(text: string, isReference: boolean, module: CssModule): string {
  const name = decodeIdent(text);
  return isCustomProperty(name) && name !== '--' ? encodeIdent(resolve(name, isReference, module)) : text;
}

function scopeText(text: string, module: CssModule): string {
  return replaceTokens(text, (token) => {
    if (token.type === Token.Function) return `${scope(token.text.slice(0, -1), true, module)}(`;
    return token.type === Token.Ident ? scope(token.text, true, module) : undefined;
  });
}

/** Scopes every dashed name in a declaration or a prelude. `defines` says that its first name is no mere use. */
export function scopeDashedNames(root: CssNode, defines: boolean, module: CssModule): void {
  let isReference = !defines;
  walk(root, (node: CssNode) => {
    if (node.type === 'Declaration') node.property = scope(node.property, isReference, module);
    else if (node.type === 'Raw') node.value = scopeText(node.value, module);
    else if (node.type === 'Identifier' || node.type === 'Function' || node.type === 'Feature')
      node.name = scope(node.name, isReference, module);
    else return;
    isReference = true;
  });
}
