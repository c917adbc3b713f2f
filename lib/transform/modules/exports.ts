import type { CSSModuleExport, CSSModuleExports, CSSModuleReference } from '../result.js';
import type { CssModule, NameReference } from './css-module.js';

function describe({ name, from }: NameReference, module: CssModule): CSSModuleReference {
  if (from === null) return { type: 'global', name };
  if (from === undefined) return { type: 'local', name: module.importedClasses.get(name) ?? module.scopedName(name) };
  const source = module.dependencies.get(from);
  return source ? { type: 'local', name: source.scopedName(name) } : { type: 'dependency', name, specifier: from };
}

/**
 * What a class composes. The caller can follow a class of the same file through the exports, but has no exports of
 * other files, so a class from one comes with all that it composes in turn.
 */
function composedBy(name: string, entry: CssModule): CSSModuleReference[] {
  const found = new Map<string, CSSModuleReference>();
  const pending: Array<[NameReference, CssModule]> = [];
  const follow = (local: string, module: CssModule): void => {
    for (const reference of module.compositions.get(local)?.toReversed() ?? []) pending.push([reference, module]);
  };
  follow(name, entry);
  for (let next; (next = pending.pop());) {
    const [reference, module] = next;
    const described = describe(reference, module);
    const key = JSON.stringify(described);
    if (found.has(key)) continue;
    found.set(key, described);
    const source = typeof reference.from === 'string' ? module.dependencies.get(reference.from) : module;
    if (source && source !== entry && reference.from !== null) follow(reference.name, source);
  }
  return [...found.values()];
}

/** Reports each class that a module composes from a file which does not have it. */
export function checkCompositions(module: CssModule): void {
  const { context } = module.set;
  for (const { name, from, node } of new Set([...module.compositions.values()].flat())) {
    const source = typeof from === 'string' ? module.dependencies.get(from) : undefined;
    if (source && !source.locals.has(name) && !context.options.unusedSymbols?.includes(name))
      context.report('UnknownExport', `"${from}" does not define "${name}"`, node);
  }
}

/** A module's exports: its values, its scoped names, then its `:export` entries. Of two with one name, the later wins. */
export function exportsOf(module: CssModule): CSSModuleExports {
  const entries: Array<[string, CSSModuleExport]> = [];
  const addText = (key: string, name: string): void =>
    void entries.push([key, { name, composes: [], isReferenced: false }]);
  for (const [key, text] of module.values) {
    if (module.definitions.get(key)?.node.loc?.source === module.file.filename) addText(key, text);
  }
  for (const [key, isReferenced] of module.locals)
    entries.push([key, { name: module.scopedName(key), composes: composedBy(key, module), isReferenced }]);
  for (const [key, text] of module.exported) addText(key, text);
  // Unlike an assignment, this makes `__proto__` an ordinary key.
  return Object.fromEntries(entries);
}
