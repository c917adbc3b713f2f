import { decodeIdent } from '../../ast/escapes.js';
import type { CssNode } from '../../ast/nodes.generated.js';
import { LimitError } from '../../tokenizer/limits.js';
import { Token } from '../../tokenizer/token-type.js';
import { walk } from '../../walker/index.js';
import { atruleName } from '../sheet-head.js';
import { replaceTokens } from '../text-tokens.js';
import type { CssModule, NameReference } from './css-module.js';
import { rewritePrelude, rewriteValue } from './rewrite.js';

const DEFAULT_MAX_VALUE_EXPANSION = 2 ** 22;

/** The at-rules in whose prelude a value may stand. In the others a name is the rule's own. */
const TAKES_VALUES = ['media', 'custom-media', 'supports', 'container'];

function substitute(text: string, place: CssNode, { values, set }: CssModule): string {
  const limit = set.config.maxValueExpansion ?? DEFAULT_MAX_VALUE_EXPANSION;
  return replaceTokens(text, (token) => {
    if (token.type !== Token.Ident) return undefined;
    const name = decodeIdent(token.text);
    const value = values.get(name) ?? set.sharedValues.get(name);
    set.expansion += value?.length ?? 0;
    if (set.expansion <= limit) return value;
    const { filename: fileName, ...loc } = set.context.locate(place);
    const message = `@value adds more characters than the limit, maxValueExpansion (${limit})`;
    throw Object.assign(new LimitError('maxValueExpansion', message), { fileName, loc });
  });
}

function classesOf({ file }: CssModule): Set<string> {
  const classes = new Set<string>();
  walk(file.ast, { visit: 'ClassSelector', enter: ({ name }) => classes.add(decodeIdent(name)) });
  return classes;
}

function importValue(alias: string, reference: NameReference & { from: string }, module: CssModule): string | null {
  const { name, from, node } = reference;
  const source = module.dependencies.get(from);
  if (!source) return module.refer(reference);
  const value = source.exported.get(name) ?? source.values.get(name);
  if (value !== undefined && !source.importedClasses.has(name)) return value;
  if (value === undefined && !(source.classes ??= classesOf(source)).has(name)) {
    module.set.context.report('UnknownExport', `"${from}" does not define "${name}"`, node);
    return null;
  }
  module.importedClasses.set(alias, value ?? source.scopedName(name));
  return module.importedClasses.get(alias)!;
}

/** Works out a file's values, each from those before it. The files that it takes values from must have had their turn. */
export function resolveValues(module: CssModule): void {
  for (const [name, definition] of module.definitions) {
    const value =
      'text' in definition
        ? substitute(definition.text, definition.node, module)
        : importValue(name, definition, module);
    if (value === null) continue;
    module.values.set(name, value);
    if (module.isShared) module.set.sharedValues.set(name, value);
  }
  for (const [name, text] of module.exported) module.exported.set(name, substitute(text, module.file.ast, module));
}

/** Puts each value in the place of its name, in declarations and conditions. */
export function applyValues(module: CssModule): void {
  const { context, sharedValues } = module.set;
  if (module.values.size + sharedValues.size === 0) return;
  walk(module.file.ast, (node: CssNode) => {
    const rewrite = (text: string): string => substitute(text, node, module);
    if (node.type === 'Declaration') rewriteValue(node, rewrite, context);
    else if (node.type === 'Atrule' && TAKES_VALUES.includes(atruleName(node))) rewritePrelude(node, rewrite, context);
    const holdsRules = node.type === 'StyleSheet' || node.type === 'Block' || 'block' in node;
    return holdsRules ? undefined : walk.skip;
  });
}
